package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds the primes of wide numbers, until it has spent the effort that it was given. A few seconds find primes of up to
 * about 18 digits, and the largest prime, of any size, is what they leave. The same effort always finds the same primes.
 */
public final class PrimeSearch {
    /** The test for a prime cannot be cancelled, and takes some hundredths of a second at this length. */
    private static final int MAX_BITS = 2048;

    /** A composite number passes with a chance below 2^−100. */
    private static final int CERTAINTY = 100;

    private static final int FIRST_BOUND = 30;
    private static final int LEAST_BOUND = 5;

    /** Each curve goes a little further than the last, as the primes that are left are likely to be larger. */
    private static final double GROWTH = 1.07;

    /** Up to here no {@link Factoring} leaves a prime. */
    private static final int BITS_OF_TRIAL_PRIMES = 9;

    private final Runnable checkpoint;
    private double effort;
    private long seed = 6;
    private double bound;

    /** The effort is in the units of {@link RemainderPlan#cost}. The checkpoint is called often, and may throw. */
    public PrimeSearch(double effort, Runnable checkpoint) {
        this.effort = effort;
        this.checkpoint = checkpoint;
    }

    /** What a number of this length usually takes if it is the product of two primes of like size, which is the worst. */
    public static double mostCost(int bits) {
        return 2e7 * Math.pow(2, (bits - PrimePower.MAX_BITS) / 7.0);
    }

    /** The distinct primes of a positive number. Throws an {@link OutOfReachException} unless it finds them all. */
    public SortedSet<BigInteger> allPrimesOf(BigInteger number) {
        SortedSet<BigInteger> primes = new TreeSet<>();
        if (!search(number, primes)) {
            throw new OutOfReachException(number);
        }
        return primes;
    }

    /** Adds those that it finds, and says whether they are all. */
    boolean search(BigInteger number, SortedSet<BigInteger> primes) {
        bound = FIRST_BOUND;
        return split(number, primes);
    }

    private boolean split(BigInteger number, SortedSet<BigInteger> primes) {
        checkpoint.run();
        Factoring quick = Factoring.of(number);
        effort -= quick.cost();
        quick.primes().keySet().forEach(prime -> primes.add(BigInteger.valueOf(prime)));
        BigInteger rest = quick.rest();
        if (rest.equals(ONE) || rest.bitLength() > MAX_BITS) {
            return rest.equals(ONE);
        }
        effort -= rest.bitLength() * WideProduct.costOfAProduct(rest);
        if (rest.isProbablePrime(CERTAINTY)) {
            primes.add(rest);
            return true;
        }
        BigInteger root = rootOf(rest);
        if (!root.equals(rest)) {
            return split(root, primes);
        }
        BigInteger divisor = divisorOf(rest);
        if (divisor.equals(ONE)) {
            return false;
        }
        boolean hasAllOfDivisor = split(divisor, primes);
        return split(rest.divide(divisor), primes) && hasAllOfDivisor;
    }

    /** A divisor below the number; 1 if the effort is spent. */
    private BigInteger divisorOf(BigInteger number) {
        while (effort > 0) {
            effort -= EllipticCurve.cost(number, (int) bound);
            BigInteger divisor = EllipticCurve.divisorOf(number, seed++, (int) bound, checkpoint);
            if (divisor.equals(number)) {
                bound = Math.max(LEAST_BOUND, bound / 2);
            } else if (divisor.equals(ONE)) {
                bound = Math.min(EllipticCurve.MAX_BOUND, bound * GROWTH);
            } else {
                return divisor;
            }
        }
        return ONE;
    }

    /** A number of which this one is a power, or else itself. No curve splits the power of a large prime. */
    private BigInteger rootOf(BigInteger number) {
        for (int degree = 2; degree <= number.bitLength() / BITS_OF_TRIAL_PRIMES; degree += degree == 2 ? 1 : 2) {
            checkpoint.run();
            BigInteger root = floorOfRoot(number, degree);
            if (root.pow(degree).equals(number)) {
                return root;
            }
        }
        return number;
    }

    /** By Newton's method, which falls towards the root from above. */
    private static BigInteger floorOfRoot(BigInteger number, int degree) {
        BigInteger root = ONE.shiftLeft((number.bitLength() + degree - 1) / degree);
        while (true) {
            BigInteger next = root.multiply(BigInteger.valueOf(degree - 1L))
                    .add(number.divide(root.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }
}
