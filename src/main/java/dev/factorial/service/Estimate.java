package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Multiplier;
import dev.factorial.arithmetic.runtime.Buffers;

/**
 * The most heap that one computation takes, with a team of {@code threads}.
 *
 * @param bufferBytes borrowed from the shared buffers: the transforms' slabs and the limbs' pages
 * @param otherBytes allocated: the list of factors, and the result's last page
 */
record Estimate(int threads, long bufferBytes, long otherBytes) {
    /** A value with fewer limbs than this for each thread would not keep them busy. */
    private static final int LIMBS_FOR_A_THREAD = 16_384;

    /** With as many of the threads as are useful and fit the budget; with one if none does. */
    static Estimate within(long budget, Query query, int threads) {
        int team = (int) Math.max(1, Math.min(threads, limbs(query) / LIMBS_FOR_A_THREAD));
        while (team > 1 && of(query, team).bytes() > budget) {
            team /= 2;
        }
        return of(query, team);
    }

    /** The least budget in which the query can be served. A small one works in memory of its own. */
    static long leastBudget(Query query) {
        if (!query.isSmall()) {
            return of(query, 1).bytes();
        }
        long value = Limbs.footprint(limbs(query)) + Value.OVERHEAD_BYTES;
        return value <= HeapPlan.ALWAYS_SERVED_BYTES ? 0 : value;
    }

    static Estimate of(Query query, int threads) {
        long limbs = limbs(query);
        long value = limbs * Integer.BYTES;
        // The last product and its operands, each of which may end in a half-empty page.
        long pages = 2 * value + Math.min(2 * value, 3L * Buffers.SLAB_BYTES);
        long lastPage = Math.min(Limbs.footprint(limbs), Buffers.SLAB_BYTES);
        // Fewer than n / ln n words, or one range of a product tree.
        long words = HeapPlan.MIB * 2 + (long) (Integer.BYTES * (query.n() / Math.log(query.n() + 2.0)));
        return new Estimate(threads, pages + slabs(query, limbs, threads), lastPage + words);
    }

    private static long slabs(Query query, long limbs, int threads) {
        // A method whose largest product is a square transforms only one operand.
        boolean endsInSquare = query.formula() == Formula.FACTORIAL
                && query.algorithm() != Algorithm.BINARY_SPLIT
                && query.algorithm() != Algorithm.PRODUCT_TREE;
        return Multiplier.workspace(limbs, !endsInSquare, threads);
    }

    private static long limbs(Query query) {
        return query.radix().limbsFor(query.formula().logarithmBound(query.n()));
    }

    long bytes() {
        return bufferBytes + otherBytes;
    }
}
