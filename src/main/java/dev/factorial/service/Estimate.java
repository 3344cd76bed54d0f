package dev.factorial.service;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Buffers;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * The most heap that one computation takes, with a team of {@code threads} and in this room.
 *
 * @param bufferBytes borrowed from the shared buffers: the transforms' slabs and the limbs' pages
 * @param otherBytes the lists of factors, and the result's last page, which idle buffers must leave room for
 */
record Estimate(int threads, Room room, long bufferBytes, long otherBytes) {
    /** A value with fewer limbs than this for each thread would not keep them busy. */
    private static final int LIMBS_FOR_A_THREAD = 16_384;

    /** Enough for a remainder's partial products, or for one range of a product tree. */
    private static final long SCRATCH_BYTES = 2 * HeapPlan.MIB;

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
        for (int team = usefulThreads(job, threads); ; team /= 2) {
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

    /** How many of these threads a value keeps busy; one for any other job. */
    static int usefulThreads(Job job, int threads) {
        return job instanceof ValueJob value
                ? (int) Math.max(1, Math.min(threads, limbs(value) / LIMBS_FOR_A_THREAD))
                : 1;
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
        long kept = (long) (job.expression().keptShare() * (double) Limbs.footprint(limbs(job)));
        return new Estimate(threads, Room.AMPLE, Room.bytesFor(limbs(job), true, threads) + kept, otherBytes(job));
    }

    /** With a square as the longest product, if it can be one. */
    static Optional<Estimate> oneGrid(ValueJob job, int threads) {
        return withLastSquare(job, threads, square -> Optional.of(Room.toSquare(square)));
    }

    /** With the last square done in halves, if there is one and it is long enough. */
    static Optional<Estimate> halved(ValueJob job, int threads) {
        return withLastSquare(job, threads, Room::toHalve);
    }

    private static Optional<Estimate> withLastSquare(ValueJob job, int threads, LongFunction<Optional<Room>> roomFor) {
        Radix radix = job.radix();
        return job.expression().lastSquare(job.algorithm()).flatMap(last -> {
            double stored =
                    job.expression().logarithmBound() - Products.zeros(radix, last.exponents()) * Math.log(job.base());
            long square = radix.limbsFor(Math.max(0, stored - last.leastFactor()));
            long factor = radix.limbsFor(Math.min(stored, last.mostFactor()));
            return roomFor.apply(square)
                    .map(room -> new Estimate(
                            threads,
                            room,
                            room.bytesFor(radix.limbsFor(stored), square, factor, threads),
                            otherBytes(job)));
        });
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
