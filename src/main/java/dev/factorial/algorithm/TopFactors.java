package dev.factorial.algorithm;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The product of the k numbers up to n, divided by d! for a d of at most k, with no sieve near n and no long division.
 *
 * <p>Any k consecutive numbers hold at least ⌊d/q⌋ multiples of q. So for each prime power q = p^j up to d, one p is
 * taken out of the first ⌊d/q⌋ of them. By Legendre's formula that takes out d!, and no number loses a p that it lacks.
 *
 * <p>C(10, 4) = 7 · 8 · 9 · 10 / 4!: q = 2 halves 8 and 10, q = 4 halves 8 again, and q = 3 takes a third of 9. That
 * leaves 7 · 2 · 3 · 5 = 210.
 */
final class TopFactors {
    /**
     * The factors are processed in segments. Each segment loops over all primes up to d, so there should be few; but a
     * single one could take more memory than the value.
     */
    private static final int MAX_SEGMENTS = 16;

    private static final int MIN_SEGMENT = 1 << 18;

    private final BigInteger lowest;
    private final int divisor;
    private final int segment;
    private final Primes primes;
    private final Arithmetic arithmetic;

    private TopFactors(BigInteger n, int k, int divisor, Primes primes, Arithmetic arithmetic) {
        this.lowest = n.subtract(BigInteger.valueOf(k - 1L));
        this.divisor = divisor;
        this.segment = segmentFor(k);
        this.primes = primes;
        this.arithmetic = arithmetic;
    }

    static Natural product(BigInteger n, int k, int divisor, Primes primes, Arithmetic arithmetic) {
        return new TopFactors(n, k, divisor, primes, arithmetic).product(0, k);
    }

    /** The most factors that are worked on at once. */
    static int segmentFor(int k) {
        return Math.min(k, Math.max(MIN_SEGMENT, k / MAX_SEGMENTS + 1));
    }

    private Natural product(int from, int count) {
        if (count > segment) {
            return product(from, count / 2).times(product(from + count / 2, count - count / 2));
        }
        Segment factors = new Segment(lowest.add(BigInteger.valueOf(from)), count);
        for (int p = 2; p <= divisor; p = primes.after(p)) {
            arithmetic.team().checkCancelled();
            for (long q = p; q <= divisor; q *= p) {
                long firstMultiple = lowest.negate().mod(BigInteger.valueOf(q)).longValueExact() - from;
                long end = Math.min(count, firstMultiple + divisor / q * q);
                for (long i = firstMultiple >= 0 ? firstMultiple : Math.floorMod(firstMultiple, q); i < end; i += q) {
                    factors.divide((int) i, p);
                }
            }
        }
        return factors.product(arithmetic);
    }

    /** Consecutive numbers, each with what it is to be divided by. */
    private static final class Segment {
        private final BigInteger first;
        private final long[] divisors;

        /**
         * By index, the part of a divisor that was moved here before its long overflowed. Only a number past 2^63 can
         * have so large a divisor.
         */
        private final Map<Integer, BigInteger> overflow = new HashMap<>();

        Segment(BigInteger first, int count) {
            this.first = first;
            this.divisors = new long[count];
            Arrays.fill(divisors, 1);
        }

        void divide(int index, int p) {
            if (Math.multiplyHigh(divisors[index], 2L * p) != 0) {
                overflow.merge(index, BigInteger.valueOf(divisors[index]), BigInteger::multiply);
                divisors[index] = 1;
            }
            divisors[index] *= p;
        }

        Natural product(Arithmetic arithmetic) {
            int bits = first.add(BigInteger.valueOf(divisors.length - 1L)).bitLength();
            long start = first.longValue();
            if (bits < Integer.SIZE) {
                Words words = new Words(divisors.length);
                for (int i = 0; i < divisors.length; i++) {
                    words.add((int) ((start + i) / divisors[i]));
                }
                return arithmetic.product(words);
            }
            return arithmetic.product(
                    divisors.length,
                    i -> bits < Long.SIZE
                            ? BigInteger.valueOf((start + i) / divisors[i])
                            : first.add(BigInteger.valueOf(i))
                                    .divide(overflow.getOrDefault(i, ONE).multiply(BigInteger.valueOf(divisors[i]))));
        }
    }
}
