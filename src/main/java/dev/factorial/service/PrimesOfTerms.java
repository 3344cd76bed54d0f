package dev.factorial.service;

import dev.factorial.modular.Factoring;
import dev.factorial.modular.PrimeSearch;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The large primes that divide some terms, found without going through all the primes up to the terms' size.
 *
 * <p>The small primes are sieved out of the terms. If those reach the root of a term, what is left is 1 or a prime: of
 * 91, 96 and 101, the primes up to 10 leave 13, 1 and 101. Otherwise what is left is factored.
 */
final class PrimesOfTerms {
    static final PrimesOfTerms NONE = new PrimesOfTerms(new long[0], new TreeSet<>());

    /** The sieve always reaches this far. */
    static final int ALWAYS_SIEVED = 500_000;

    /** Terms are sieved in blocks of this many. */
    private static final int BLOCK = 16_384;

    private static final int NARROW_BITS = 62;

    /** The primes and their copy, while lists are merged. */
    private static final int BYTES_OF_A_NARROW_PRIME = 2 * Long.BYTES;

    private static final int BYTES_OF_A_WIDE_PRIME = 128;

    /** In rising order. */
    private final long[] narrow;

    private final NavigableSet<BigInteger> wide;

    /** {@code count} positive terms: {@code last}, and those below it that are {@code step} apart. */
    record Terms(BigInteger last, int step, BigInteger count) {
        // Measured, in the units of WorkPlan.cost.
        private static final double COST_OF_A_TERM = 150;
        private static final double COST_OF_A_SIEVING_PRIME = 30;
        private static final double COST_OF_A_COFACTOR = 4000;
        private static final double COST_OF_A_STEP_OF_RHO = 25;

        /** Most terms are far easier than the worst. */
        private static final double USUAL_SHARE = 0.06;

        /** Where the terms are so long that only luck factors them, a few may still be tried. */
        private static final double MOST_FOR_A_TRY = 2e8;

        /** The primes up to here are sieved out. */
        int bound() {
            double worthwhile = 100 * Math.max(10, Math.min(count.doubleValue(), BLOCK));
            return last.bitLength() > 2 * NARROW_BITS
                    ? ALWAYS_SIEVED
                    : (int) Math.min(Math.sqrt(last.doubleValue()) + 1, worthwhile);
        }

        /** What such terms take on average. */
        double usualCost() {
            double terms = count.doubleValue();
            double ofPrimes = COST_OF_A_SIEVING_PRIME * bound() / Math.log(bound() + 2.0);
            if (isWide()) {
                double ofASearch = Math.min(MOST_FOR_A_TRY, USUAL_SHARE * PrimeSearch.mostCost(last.bitLength()));
                return terms * (ofPrimes * (2 + last.bitLength() / 200.0) + ofASearch);
            }
            double ofACofactor = leavesPrimes() ? 0 : COST_OF_A_COFACTOR + USUAL_SHARE * mostForACofactor();
            return Math.ceil(terms / BLOCK) * ofPrimes + terms * (COST_OF_A_TERM + ofACofactor);
        }

        /** What they may take besides, if they are hard ones. */
        double risk() {
            if (isWide()) {
                return count.doubleValue() * PrimeSearch.mostCost(last.bitLength());
            }
            return leavesPrimes() ? 0 : mostForACofactor();
        }

        private double mostForACofactor() {
            return COST_OF_A_STEP_OF_RHO * Math.pow(last.doubleValue(), 0.25);
        }

        double bytes() {
            double primes = leavesPrimes() ? 1 : Math.floor(last.bitLength() * Math.log(2) / Math.log(bound()));
            return count.doubleValue() * primes * (isWide() ? BYTES_OF_A_WIDE_PRIME : BYTES_OF_A_NARROW_PRIME);
        }

        private boolean leavesPrimes() {
            return Math.pow(bound(), 2) > last.doubleValue();
        }

        private boolean isWide() {
            return last.bitLength() > NARROW_BITS;
        }
    }

    private PrimesOfTerms(long[] narrow, NavigableSet<BigInteger> wide) {
        this.narrow = narrow;
        this.wide = wide;
    }

    /**
     * Those above the limit, up to which the primes are given. It is at least the bound of all terms. Throws what the
     * search and the checkpoint throw.
     */
    static PrimesOfTerms above(int limit, List<Terms> all, Primes primes, PrimeSearch search, Runnable checkpoint) {
        Deque<long[]> lists = new ArrayDeque<>();
        NavigableSet<BigInteger> wide = new TreeSet<>();
        for (Terms terms : all) {
            long count = terms.count().longValueExact();
            for (long from = 0; from < count; from += terms.isWide() ? 1 : BLOCK) {
                checkpoint.run();
                BigInteger top = terms.last().subtract(BigInteger.valueOf(from * terms.step()));
                if (terms.isWide()) {
                    wide.addAll(search.allPrimesOf(cofactor(top, terms.bound(), primes, checkpoint)));
                } else {
                    long[] cofactors = cofactors(top.longValue(), (int) Math.min(BLOCK, count - from), terms, primes);
                    lists.add(primesAbove(limit, cofactors, terms.bound(), checkpoint));
                }
            }
        }
        while (lists.size() > 1) {
            lists.add(merged(lists.remove(), lists.remove(), checkpoint));
        }
        return new PrimesOfTerms(lists.isEmpty() ? new long[0] : lists.remove(), wide);
    }

    private static BigInteger cofactor(BigInteger term, int bound, Primes primes, Runnable checkpoint) {
        BigInteger rest = term;
        for (int p = 2; p <= bound && rest.bitLength() > NARROW_BITS; p = primes.after(p)) {
            checkpoint.run();
            BigInteger prime = BigInteger.valueOf(p);
            int exponent = Exponents.inInteger(rest, prime);
            rest = exponent == 0 ? rest : rest.divide(prime.pow(exponent));
        }
        return rest;
    }

    private static long[] cofactors(long top, int length, Terms terms, Primes primes) {
        int step = terms.step();
        long[] rests = new long[length];
        Arrays.setAll(rests, index -> top - (long) index * step);
        primes.forEach(1, terms.bound(), prime -> {
            // The multiples of the prime recur at every prime-th term, unless it divides the step.
            boolean dividesStep = step % prime == 0;
            long first = dividesStep
                    ? (top % prime == 0 ? 0 : length)
                    : top % prime * Exponents.inverse(step % prime, prime) % prime;
            for (int index = (int) first; index < length; index += dividesStep ? 1 : prime) {
                while (rests[index] % prime == 0) {
                    rests[index] /= prime;
                }
            }
        });
        return rests;
    }

    private static long[] primesAbove(int limit, long[] cofactors, long bound, Runnable checkpoint) {
        LongStream.Builder primes = LongStream.builder();
        for (long cofactor : cofactors) {
            if (cofactor < bound * bound) {
                primes.add(cofactor);
            } else {
                checkpoint.run();
                Factoring.of(BigInteger.valueOf(cofactor)).primes().keySet().forEach(primes::add);
            }
        }
        return primes.build().filter(prime -> prime > limit).sorted().toArray();
    }

    /** Sorting them all at once could not be cancelled. */
    private static long[] merged(long[] one, long[] other, Runnable checkpoint) {
        long[] both = new long[one.length + other.length];
        for (int i = 0, j = 0; i + j < both.length; ) {
            if ((i + j) % BLOCK == 0) {
                checkpoint.run();
            }
            both[i + j] = j == other.length || (i < one.length && one[i] < other[j]) ? one[i++] : other[j++];
        }
        return both;
    }

    /** The least above this number, which is at least the limit; null if there is none. */
    @Nullable
    BigInteger after(BigInteger number) {
        int low = number.bitLength() > NARROW_BITS ? narrow.length : 0;
        for (int high = narrow.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (narrow[middle] > number.longValue()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        BigInteger ofWide = wide.higher(number);
        if (low == narrow.length) {
            return ofWide;
        }
        BigInteger ofNarrow = BigInteger.valueOf(narrow[low]);
        return ofWide == null ? ofNarrow : ofWide.min(ofNarrow);
    }

    long footprint() {
        return (long) Long.BYTES * narrow.length + (long) BYTES_OF_A_WIDE_PRIME * wide.size();
    }
}
