package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** p^k, below 2^62. */
record PrimePower(long p, int k) {
    /** Pollard's method is for what is left after these divisors. */
    private static final int TRIAL_LIMIT = 1000;

    private static final int STEPS_FOR_A_GCD = 64;

    /** The powers whose product is m. */
    static List<PrimePower> in(long m) {
        Map<Long, Integer> counts = new TreeMap<>();
        long rest = m;
        for (long divisor = 2; divisor < TRIAL_LIMIT; divisor++) {
            for (; rest % divisor == 0; rest /= divisor) {
                counts.merge(divisor, 1, Integer::sum);
            }
        }
        split(rest, counts);
        return counts.entrySet().stream()
                .map(prime -> new PrimePower(prime.getKey(), prime.getValue()))
                .toList();
    }

    private static void split(long number, Map<Long, Integer> counts) {
        if (BigInteger.valueOf(number).isProbablePrime(100)) {
            counts.merge(number, 1, Integer::sum);
        } else if (number > 1) {
            long divisor = number;
            for (long shift = 1; divisor == number; shift++) {
                divisor = rho(new Modulus(number), shift);
            }
            split(divisor, counts);
            split(number / divisor, counts);
        }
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

    long value() {
        return BigInteger.valueOf(p).pow(k).longValueExact();
    }
}
