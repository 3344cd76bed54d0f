package dev.factorial.algorithm;

import dev.factorial.arithmetic.Digits;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * A way to find a value's digits, with its price. Each method's memory is stated here, beside the method.
 *
 * @param cost in the units of {@link dev.factorial.modular.RemainderPlan#cost}, the check included
 * @param listBytes the heap for lists of factors
 * @param keptShare the numbers that are kept while the longest product is made, other than its operands, as a share of
 *     the value
 * @param lastSquare empty unless most of the value may be a square
 * @param method gives digits that are not yet checked
 */
public record DigitsPlan(
        double cost,
        long listBytes,
        double keptShare,
        Optional<LastSquare> lastSquare,
        Function<Products, Digits> method) {
    private static final double COST_OF_A_VALUE = 25_000;

    /** For each unit of a value's natural logarithm, and each term: between a factorial's and a sparse binomial's. */
    private static final double COST_OF_LENGTH = 10;

    /** What a term costs besides, if its small primes are sieved out of it. */
    private static final double COST_OF_SIEVING_A_TERM = 60;

    /** For each unit of the logarithm, on each level of a tree whose levels are all as long as the value. */
    private static final double COST_OF_A_LEVEL = 0.4;

    /** For the square of the logarithm, if each term is multiplied into the whole value. */
    private static final double COST_OF_ONE_BY_ONE = 1e-3;

    /** Up to this step, asking every prime up to n for its exponent costs less than sieving the terms. */
    private static final int MAX_DENSE_STEP = 4;

    /** A subfactorial's upper half has an addend that waits for the last product, and is a little over half as long. */
    private static final double SHARE_OF_AN_ADDEND = 0.6;

    public static final DigitsPlan ZERO = of(0, 0, 0, Products::zero);

    private static DigitsPlan of(double logarithm, double terms, long listBytes, Function<Products, Digits> method) {
        double cost = COST_OF_A_VALUE + COST_OF_LENGTH * (Math.max(0, logarithm) + terms);
        return new DigitsPlan(cost, listBytes, 0, Optional.empty(), method);
    }

    /** Picks the method for a whole number. Only a plain factorial has a choice of algorithms. */
    public static DigitsPlan of(PowerProduct value, Algorithm algorithm) {
        BigInteger top = value.largestBase();
        double n = top.doubleValue();
        double logarithm = value.logarithmBound();
        if (value.equals(PowerProduct.ofFactorials(top))) {
            return ofFactorial(top.intValueExact(), logarithm, algorithm);
        }
        if (value.equals(PowerProduct.ofFactorials(top, top.shiftRight(1), top.shiftRight(1)))) {
            return of(logarithm, n, Products.swingListBytes(n), products -> products.swing(top.intValueExact()));
        }
        int k = value.termCount().intValueExact();
        long listBytes = Products.listBytes(n, k, logarithm);
        Function<Products, Digits> bySieve = products -> products.ofPrimes(top.intValueExact(), value.exponents());
        if (!value.dividesItsTopTerms()) {
            return of(logarithm, k, listBytes, bySieve)
                    .endingIn(leastOddPart(value), LastSquare.ALL_PRIMES * n, logarithm, value.exponents());
        }
        // The value is C(n, k) times this divisor of k!, of which the square holds all but one of each prime.
        PowerProduct binomial = PowerProduct.ofFactorials(top, value.termCount(), top.subtract(value.termCount()));
        IntUnaryOperator inRest = value.over(binomial).exponents();
        double most = Math.min(LastSquare.ALL_PRIMES * n, binomial.logarithmBound() + LastSquare.ALL_PRIMES * k);
        Function<Products, Digits> method = products -> {
            if (products.suitsTheSieve(top, k)) {
                return bySieve.apply(products);
            }
            return Products.areBelowSquare(top, k)
                    ? products.ofTopFactorsBelowSquare(top, k, value.exponents())
                    : products.ofTopFactors(
                            top, k, prime -> Exponents.inFactorial(k, prime) - inRest.applyAsInt(prime));
        };
        return of(logarithm, k, listBytes, method)
                .dearerBy(Math.min(COST_OF_SIEVING_A_TERM * k, n))
                .endingIn(leastOddPart(value), most, logarithm, inRest);
    }

    /** If the value is n! times powers of bases up to n/2, the square lacks all primes above that. */
    private static double leastOddPart(PowerProduct value) {
        BigInteger top = value.largestBase();
        boolean isAlone =
                value.over(PowerProduct.ofFactorials(top)).largestBase().compareTo(top.shiftRight(1)) <= 0;
        return isAlone ? LastSquare.UPPER_PRIMES * top.doubleValue() : 0;
    }

    private static DigitsPlan ofFactorial(int n, double logarithm, Algorithm algorithm) {
        DigitsPlan plan = of(logarithm, n, Products.swingListBytes(n), products -> products.factorial(n, algorithm))
                .dearerBy(algorithm == Algorithm.SEQUENTIAL ? COST_OF_ONE_BY_ONE * logarithm * logarithm : 0);
        if (algorithm == Algorithm.BINARY_SPLIT || algorithm == Algorithm.PRODUCT_TREE) {
            return plan.dearerBy(costOfATree(n, logarithm));
        }
        double least = algorithm == Algorithm.PRIME_POWERS ? LastSquare.UPPER_PRIMES : LastSquare.SWING;
        return plan.endingIn(least * n, LastSquare.ALL_PRIMES * n, logarithm, prime -> Exponents.inFactorial(n, prime));
    }

    /** The product of p^exponent(p) over the primes up to the limit. The logarithm bounds the value's. */
    public static DigitsPlan ofPrimes(int limit, IntUnaryOperator exponent, double logarithm) {
        return of(
                        logarithm,
                        limit,
                        Products.listBytes(limit, limit, logarithm),
                        products -> products.ofPrimes(limit, exponent))
                .endingIn(0, LastSquare.ALL_PRIMES * limit, logarithm, exponent);
    }

    /**
     * The product of {@code count} terms, {@code step} apart from {@code first} on.
     *
     * <p>With c terms, the square holds all of c! but one of each prime, and the step's primes, which make up at most
     * step^c. The value is at most (step · c)^c, and c! at least (c/e)^c.
     */
    public static DigitsPlan ofProgression(int first, int step, int count, double logarithm) {
        int last = first + step * Math.max(0, count - 1);
        IntUnaryOperator exponent = Exponents.ofProgression(first, step, count);
        DigitsPlan plan = step <= MAX_DENSE_STEP
                ? of(
                        logarithm,
                        count,
                        Products.listBytes(last, count, logarithm),
                        products -> products.ofPrimes(last, exponent))
                : of(
                                logarithm,
                                count,
                                Products.listBytes(count, count, logarithm),
                                products -> products.ofProgression(first, step, count))
                        .dearerBy(COST_OF_SIEVING_A_TERM * count);
        double most = Math.min(LastSquare.ALL_PRIMES * last, count * (1 + 2 * Math.log(step) + LastSquare.ALL_PRIMES));
        return plan.endingIn(0, most, logarithm, exponent);
    }

    public static DigitsPlan ofSubfactorial(int n, double logarithm) {
        DigitsPlan plan = of(logarithm, n, 0, products -> products.subfactorial(n));
        // Each level makes a factor and an addend.
        double cost = plan.cost + 2 * costOfATree(n, logarithm);
        return new DigitsPlan(cost, 0, SHARE_OF_AN_ADDEND, Optional.empty(), plan.method);
    }

    private static double costOfATree(int terms, double logarithm) {
        return COST_OF_A_LEVEL * Math.max(0, logarithm) * (Integer.SIZE - Integer.numberOfLeadingZeros(terms));
    }

    private DigitsPlan dearerBy(double more) {
        return new DigitsPlan(cost + more, listBytes, keptShare, lastSquare, method);
    }

    /** There is no last square if the last factor may be the whole value. */
    private DigitsPlan endingIn(double leastFactor, double mostFactor, double logarithm, IntUnaryOperator exponents) {
        return mostFactor >= logarithm
                ? this
                : new DigitsPlan(
                        cost,
                        listBytes,
                        keptShare,
                        Optional.of(new LastSquare(leastFactor, mostFactor, exponents)),
                        method);
    }
}
