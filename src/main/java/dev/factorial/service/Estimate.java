package dev.factorial.service;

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

    /** A remainder holds only the products of its pass's parts. */
    private static final long REMAINDER_BYTES = 2 * HeapPlan.MIB;

    /** With as many of the threads as are useful and fit the budget; with one if none does. */
    static Estimate within(long budget, Job job, int threads) {
        if (!(job instanceof ValueJob value)) {
            return new Estimate(threads, 0, REMAINDER_BYTES);
        }
        int team = (int) Math.max(1, Math.min(threads, limbs(value) / LIMBS_FOR_A_THREAD));
        while (team > 1 && of(value, team).bytes() > budget) {
            team /= 2;
        }
        return of(value, team);
    }

    /** The least budget in which the job can be done. A small one works in memory of its own. */
    static long leastBudget(Job job) {
        if (!job.isSmall()) {
            return within(0, job, 1).bytes();
        }
        long value = job instanceof ValueJob small ? Limbs.footprint(limbs(small)) + Value.OVERHEAD_BYTES : 0;
        return value <= HeapPlan.ALWAYS_SERVED_BYTES ? 0 : value;
    }

    static Estimate of(ValueJob job, int threads) {
        long limbs = limbs(job);
        long value = limbs * Integer.BYTES;
        // The last product and its operands, each of which may end in a half-empty page.
        long pages = 2 * value + Math.min(2 * value, 3L * Buffers.SLAB_BYTES);
        long slabs = Multiplier.workspace(limbs, !job.expression().endsInSquare(job.algorithm()), threads);
        long lastPage = Math.min(Limbs.footprint(limbs), Buffers.SLAB_BYTES);
        // Two megabytes hold one range of a product tree.
        long lists = HeapPlan.MIB * 2 + job.expression().listBytes();
        return new Estimate(threads, pages + slabs, lastPage + lists);
    }

    private static long limbs(ValueJob job) {
        return job.radix().limbsFor(job.expression().logarithmBound());
    }

    long bytes() {
        return bufferBytes + otherBytes;
    }
}
