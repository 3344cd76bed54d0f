package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.Expression;
import java.util.Optional;

/**
 * The most heap that one computation takes, with a team of {@code threads} and in this room.
 *
 * @param bufferBytes borrowed from the shared buffers: the transforms' slabs and the limbs' pages
 * @param otherBytes allocated: the lists of factors, and the result's last page
 */
record Estimate(int threads, Room room, long bufferBytes, long otherBytes) {
    /** A value with fewer limbs than this for each thread would not keep them busy. */
    private static final int LIMBS_FOR_A_THREAD = 16_384;

    /** Enough for a remainder's partial products, or for one range of a product tree. */
    private static final long SCRATCH_BYTES = 2 * HeapPlan.MIB;

    /**
     * The factor after n!'s last square is the swing, near 2^n; or, by prime powers, it has at least every prime above n/2.
     * It has no prime power above n. By Chebyshev's bounds its logarithm is between these multiples of n, for any n whose
     * square can be halved.
     */
    private static final double LEAST_SWING = 0.69;

    private static final double LEAST_LAST_FACTOR = 0.49;

    private static final double MOST_LAST_FACTOR = 1.04;

    /** The fastest way that fits the budget, or else the leanest. Room is given up before threads, as that costs less. */
    static Estimate within(long budget, Job job, int threads) {
        if (job instanceof RemainderJob remainder) {
            long bytes =
                    Math.max(withScratch(remainder.leastBytes()), Math.min(budget, withScratch(remainder.bytes())));
            return new Estimate(Math.min(threads, remainder.threads()), Room.AMPLE, 0, bytes);
        }
        if (!(job instanceof ValueJob value)) {
            BatchJob.Price price = ((BatchJob) job).price();
            return new Estimate(
                    Math.min(threads, price.threads()),
                    Room.AMPLE,
                    0,
                    withScratch(price.workBytes() + price.tableBytes() + price.answerBytes()));
        }
        for (int team = (int) Math.max(1, Math.min(threads, limbs(value) / LIMBS_FOR_A_THREAD)); ; team /= 2) {
            Estimate chosen = of(value, team);
            if (chosen.bytes() > budget) {
                chosen = chosen.orLeaner(oneGrid(value, team));
            }
            if (chosen.bytes() > budget) {
                chosen = chosen.orLeaner(halved(value, team));
            }
            if (chosen.bytes() <= budget || team == 1) {
                return chosen;
            }
        }
    }

    static long withScratch(long bytes) {
        return bytes + SCRATCH_BYTES;
    }

    /** The least budget in which the job can be done. A small one works in memory of its own. */
    static long leastBudget(Job job) {
        if (!job.isSmall()) {
            return within(0, job, 1).bytes();
        }
        long value = job instanceof ValueJob small ? Limbs.footprint(limbs(small)) + Value.overheadBytes(job) : 0;
        return value <= HeapPlan.ALWAYS_SERVED_BYTES ? 0 : value;
    }

    static Estimate of(ValueJob job, int threads) {
        return new Estimate(threads, Room.AMPLE, Room.bytesFor(limbs(job), true, threads), otherBytes(job));
    }

    /** With a square as the longest product, if it can be one. */
    static Optional<Estimate> oneGrid(ValueJob job, int threads) {
        return job.expression().endsInSquare(job.algorithm())
                ? Optional.of(new Estimate(
                        threads, Room.ONE_GRID, Room.bytesFor(limbs(job), false, threads), otherBytes(job)))
                : Optional.empty();
    }

    /** With the last square done in halves, if there is one and it is long enough. */
    static Optional<Estimate> halved(ValueJob job, int threads) {
        Expression expression = job.expression();
        if (!expression.endsInSquare(job.algorithm())) {
            return Optional.empty();
        }
        Radix radix = job.radix();
        double n = expression.n().doubleValue();
        double stored = expression.logarithmBound()
                - Products.zeros(radix, expression.primeExponents().orElseThrow()) * Math.log(job.base());
        double leastFactor = job.algorithm() == Algorithm.PRIME_POWERS ? LEAST_LAST_FACTOR : LEAST_SWING;
        long square = radix.limbsFor(stored - leastFactor * n);
        return Room.toHalve(square)
                .map(room -> new Estimate(
                        threads,
                        room,
                        room.bytesFor(radix.limbsFor(stored), square, radix.limbsFor(MOST_LAST_FACTOR * n), threads),
                        otherBytes(job)));
    }

    private static long otherBytes(ValueJob job) {
        long lastPage = Math.min(Limbs.footprint(limbs(job)), Buffers.SLAB_BYTES);
        return lastPage + SCRATCH_BYTES + job.expression().listBytes();
    }

    private static long limbs(ValueJob job) {
        return job.radix().limbsFor(job.expression().logarithmBound());
    }

    private Estimate orLeaner(Optional<Estimate> other) {
        return other.filter(lean -> lean.bytes() < bytes()).orElse(this);
    }

    long bytes() {
        return bufferBytes + otherBytes;
    }
}
