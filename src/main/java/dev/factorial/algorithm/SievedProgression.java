package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.DividedRange;
import dev.factorial.arithmetic.LongWords;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Splits the product of k evenly spaced numbers into powers of the primes up to k, and a <em>rest</em>, with no sieve
 * near the numbers themselves. Each prime power q that is taken divides one p out of every multiple of q. The powers
 * can then be raised by squaring, or cancelled: k consecutive numbers hold at least ⌊k/q⌋ multiples of q, as k! does.
 *
 * <p>In 7 · 8 · 9 · 10, q = 2, 4 and 8 take out 2^4, and q = 3 and 9 take out 3². That leaves 7 · 1 · 1 · 5. Cancelling
 * 4! = 2³ · 3 gives C(10, 4) = 2 · 3 · 35.
 *
 * <p>If the numbers are below k², all powers are taken, and only the primes up to their root are sieved with: what is
 * then left of a number is 1 or a prime. Otherwise the powers up to k are taken.
 */
final class SievedProgression {
    /** The numbers are sieved in segments. One of this length fits the level 2 cache. */
    private static final int MIN_SEGMENT = 1 << 15;

    /** Each segment loops over all sieving primes, so it must not be much shorter than the largest of them. */
    private static final int MAX_PRIME_PER_SEGMENT = 16;

    /** The most segments in memory at once. */
    private static final int MAX_THREADS = 4;

    private final BigInteger first;
    private final int step;
    private final int count;

    /** A divisor of the first number and the step, which is taken out of every number beforehand. */
    private final int common;

    private final boolean fitsALong;
    private final long firstAsLong;
    private final boolean isBelowSquare;
    private final long largestPower;
    private final int largestSievingPrime;

    /** With a step above 1, the numbers must fit an int. */
    SievedProgression(BigInteger first, int step, int count) {
        this.common = smoothPart(first.gcd(BigInteger.valueOf(step)).intValueExact(), count);
        this.first = first.divide(BigInteger.valueOf(common));
        this.step = step / common;
        this.count = count;
        BigInteger last = this.first.add(BigInteger.valueOf((long) this.step * Math.max(0, count - 1)));
        this.fitsALong = last.bitLength() < Long.SIZE;
        this.firstAsLong = this.first.longValue();
        this.isBelowSquare = last.compareTo(BigInteger.valueOf((long) count * count)) < 0;
        this.largestPower = isBelowSquare ? last.longValueExact() : count;
        this.largestSievingPrime = isBelowSquare ? last.sqrt().intValueExact() : count;
    }

    /** The heap for the segments of this many numbers up to n. */
    static long segmentBytes(double n, long count) {
        return Long.BYTES * Math.min(count, MAX_THREADS * (long) segmentFor(Math.min(count, (long) Math.sqrt(n))));
    }

    private static int segmentFor(long largestSievingPrime) {
        return (int) Math.max(MIN_SEGMENT, largestSievingPrime / MAX_PRIME_PER_SEGMENT);
    }

    /** The largest divisor of the number that has no prime above the limit. */
    private static int smoothPart(int number, int limit) {
        int rest = number;
        for (int divisor = 2; divisor <= Math.min(limit, rest); divisor++) {
            while (rest % divisor == 0) {
                rest /= divisor;
            }
        }
        return number / rest;
    }

    /** How often the prime is taken out. */
    int exponent(int p) {
        if (p > count) {
            return 0;
        }
        int exponent = 0;
        for (int rest = common; rest >= p && rest % p == 0; rest /= p) {
            exponent += count;
        }
        for (long q = p; q > 0 && (step == 1 || step % p != 0); q = nextPower(q, p)) {
            long index = firstMultiple(q);
            if (index >= count) {
                break;
            }
            exponent += (int) ((count - 1 - index) / q) + 1;
        }
        return exponent;
    }

    /** 0 after the last that is taken. */
    private long nextPower(long q, int p) {
        return Math.multiplyHigh(q, 2L * p) == 0 && q * p <= largestPower ? q * p : 0;
    }

    /** The index, from 0 to q − 1, of the first multiple of q, which is coprime to the step. */
    private long firstMultiple(long q) {
        long remainder =
                fitsALong ? firstAsLong % q : first.mod(BigInteger.valueOf(q)).longValueExact();
        long missing = remainder == 0 ? 0 : q - remainder;
        return step == 1 ? missing : missing * Exponents.inverse(step % q, q) % q;
    }

    /** The product of what is left of the numbers. {@code primes} reaches to their count. */
    Natural rest(Primes primes, Arithmetic arithmetic) {
        if (!fitsALong) {
            DividedRange range = new DividedRange(first, count, arithmetic);
            forEachSegment(arithmetic.team(), (alone, from, size, divisors) -> {
                sieve(from, size, divisors, primes, (full, i) -> range.addDivisor(from + i, full[i]));
                for (int i = 0; i < size; i++) {
                    range.setDivisor(from + i, divisors[i]);
                }
            });
            return arithmetic.product(range);
        }
        LongWords words = new LongWords(count);
        forEachSegment(arithmetic.team(), (alone, from, size, divisors) -> {
            sieve(from, size, divisors, primes, (full, i) -> {});
            int packed = divideAndPack(from, size, divisors);
            int at = words.reserve(packed, alone);
            for (int i = 0; i < packed; i++) {
                words.set(at + i, divisors[i]);
            }
        });
        return arithmetic.product(words);
    }

    @FunctionalInterface
    private interface SegmentStep {
        void run(Team alone, int from, int size, long[] divisors);
    }

    private void forEachSegment(Team team, SegmentStep segmentStep) {
        int longest = segmentFor(largestSievingPrime);
        int threads = Math.min(Math.min(team.size(), MAX_THREADS), (count + MIN_SEGMENT - 1) / MIN_SEGMENT);
        team.forEach(threads, (alone, thread) -> {
            int start = (int) ((long) count * thread / threads);
            int end = (int) (count * (thread + 1L) / threads);
            long[] divisors = new long[Math.min(longest, end - start)];
            for (int from = start; from < end; from += longest) {
                alone.checkCancelled();
                segmentStep.run(alone, from, Math.min(longest, end - from), divisors);
            }
        });
    }

    /**
     * Finds what each number of a segment is to be divided by. A divisor that would overflow is handed to
     * {@code whenFull}, and starts again at 1. That cannot happen to a number that fits a long.
     */
    private void sieve(int from, int size, long[] divisors, Primes primes, ObjIntConsumer<long[]> whenFull) {
        Arrays.fill(divisors, 1);
        primes.forEach(0, largestSievingPrime, p -> {
            long most = fitsALong ? Long.MAX_VALUE : DividedRange.MAX_DIVISOR / p;
            for (long q = p; q > 0 && (step == 1 || step % p != 0); q = nextPower(q, p)) {
                long start = Math.floorMod(firstMultiple(q) - from, q);
                if (start >= size) {
                    break;
                }
                int gap = (int) Math.min(q, size);
                for (int i = (int) start; i < size; i += gap) {
                    if (divisors[i] > most) {
                        whenFull.accept(divisors, i);
                        divisors[i] = 1;
                    }
                    divisors[i] *= p;
                }
            }
        });
    }

    /** Replaces the divisors by words, each the product of as many quotients as fit a long, and returns their number. */
    private int divideAndPack(int from, int size, long[] divisors) {
        long largestTaken = isBelowSquare ? count : 1;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long rest = (firstAsLong + (long) step * (from + i)) / divisors[i];
            divisors[kept] = rest;
            // The sign bit replaces a branch, which would go either way at random.
            kept += (int) ((largestTaken - rest) >>> 63);
        }
        int last = 0;
        for (int i = 1; i < kept; i++) {
            long product = divisors[last] * divisors[i];
            if (Math.multiplyHigh(divisors[last], divisors[i]) == 0 && product > 0) {
                divisors[last] = product;
            } else {
                divisors[++last] = divisors[i];
            }
        }
        return Math.min(kept, last + 1);
    }
}
