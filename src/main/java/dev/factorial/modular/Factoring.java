package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.Exponents;
import java.math.BigInteger;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The prime factors of a positive number, as far as they are quick to find: all those below {@link #TRIAL_LIMIT}, and
 * the others if their product is below 2^62.
 *
 * @param primes each prime with its exponent
 * @param rest the product of those that were not found
 */
public record Factoring(SortedMap<Long, Integer> primes, BigInteger rest) {
    static final int TRIAL_LIMIT = 1000;

    private static final int[] TRIAL_PRIMES = IntStream.range(2, TRIAL_LIMIT)
            .filter(n -> IntStream.range(2, n).noneMatch(divisor -> n % divisor == 0))
            .toArray();

    /** No composite number below 2^64 passes the Miller-Rabin test to all of the first twelve primes. */
    private static final int WITNESSES = 12;

    private static final int STEPS_FOR_A_GCD = 64;

    private static final double COST_OF_TRIALS = 15_000;
    private static final double COST_OF_A_STEP = 25;

    public static Factoring of(BigInteger number) {
        SortedMap<Long, Integer> primes = new TreeMap<>();
        BigInteger rest = number;
        for (int p : TRIAL_PRIMES) {
            BigInteger prime = BigInteger.valueOf(p);
            if (rest.bitLength() >= Long.SIZE || rest.longValue() % p == 0) {
                int exponent = Exponents.inInteger(rest, prime);
                if (exponent > 0) {
                    primes.put((long) p, exponent);
                    rest = rest.divide(prime.pow(exponent));
                }
            }
        }
        if (rest.bitLength() > PrimePower.MAX_BITS) {
            return new Factoring(primes, rest);
        }
        split(rest.longValueExact(), primes);
        return new Factoring(primes, BigInteger.ONE);
    }

    /** What it took, in the units of {@link RemainderPlan#cost}. Of the largest prime, one copy is left for free. */
    public double cost() {
        double steps = 0;
        for (var prime : primes.tailMap((long) TRIAL_LIMIT).entrySet()) {
            int found = prime.getValue() - (prime.getKey().equals(primes.lastKey()) ? 1 : 0);
            steps += found * Math.sqrt(prime.getKey().doubleValue());
        }
        return COST_OF_TRIALS + COST_OF_A_STEP * steps;
    }

    /** A bound on {@link #cost}. The smaller factor is at most the square root, and takes its own square root of steps. */
    public static double mostCost(BigInteger number) {
        return COST_OF_TRIALS + COST_OF_A_STEP * Math.pow(2, Math.min(number.bitLength(), PrimePower.MAX_BITS) / 4.0);
    }

    /** For a number that no trial prime divides. */
    private static void split(long number, SortedMap<Long, Integer> primes) {
        if (number == 1) {
            return;
        }
        if (number < TRIAL_LIMIT * TRIAL_LIMIT || isPrime(new Modulus(number))) {
            primes.merge(number, 1, Integer::sum);
            return;
        }
        long divisor = number;
        for (long shift = 1; divisor == number; shift++) {
            divisor = rho(new Modulus(number), shift);
        }
        split(divisor, primes);
        split(number / divisor, primes);
    }

    private static boolean isPrime(Modulus number) {
        long minusOne = number.value() - 1;
        int twos = Long.numberOfTrailingZeros(minusOne);
        for (int witness = 0; witness < WITNESSES; witness++) {
            long power = number.power(TRIAL_PRIMES[witness], minusOne >> twos);
            boolean passes = power == 1;
            for (int squarings = 0; squarings < twos; squarings++, power = number.multiply(power, power)) {
                passes |= power == minusOne;
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    /**
     * Pollard's rho: x → x² + shift falls into a cycle modulo a prime factor after about its square root of steps, and
     * then a walker meets one of half the speed. Returns a divisor above 1, which may be the number itself.
     */
    private static long rho(Modulus number, long shift) {
        long slow = 2;
        long fast = 2;
        long divisor = 1;
        // At first each step is looked at alone, or small factors would all show at once.
        for (int round = 0; divisor == 1; round++) {
            long gaps = 1;
            for (int step = 0; step <= Math.min(round / STEPS_FOR_A_GCD, STEPS_FOR_A_GCD); step++) {
                slow = number.multiply(slow, slow) + shift;
                fast = number.multiply(fast, fast) + shift;
                fast = number.multiply(fast, fast) + shift;
                gaps = number.multiply(gaps, fast - slow);
            }
            divisor = BigInteger.valueOf(gaps)
                    .gcd(BigInteger.valueOf(number.value()))
                    .longValueExact();
        }
        return divisor;
    }
}
