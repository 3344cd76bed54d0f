package dev.factorial.service;

import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Buffers;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * The memory for multiplying out a value with this natural logarithm. It trades speed for memory: first by the size of the
 * transforms, then by threads. The last three are as in a {@link dev.factorial.algorithm.DigitsPlan}.
 */
record RoomChoice(Radix radix, double logarithm, long listBytes, double keptShare, Optional<LastSquare> lastSquare) {
    /** A value with fewer limbs than this for each thread would not keep them busy. */
    private static final int LIMBS_FOR_A_THREAD = 16_384;

    static int usefulThreads(long limbs, int threads) {
        return (int) Math.max(1, Math.min(threads, limbs / LIMBS_FOR_A_THREAD));
    }

    long limbs() {
        return radix.limbsFor(logarithm);
    }

    /** The fastest way that fits the budget, or else the leanest. */
    Estimate within(long budget, int threads) {
        for (int team = usefulThreads(limbs(), threads); ; team /= 2) {
            Estimate chosen = ample(team);
            if (chosen.bytes() > budget) {
                chosen = chosen.orLeaner(oneGrid(team));
            }
            if (chosen.bytes() > budget) {
                chosen = chosen.orLeaner(halved(team));
            }
            if (chosen.bytes() <= budget || team == 1) {
                return chosen;
            }
        }
    }

    Estimate ample(int threads) {
        long kept = (long) (keptShare * (double) Limbs.footprint(limbs()));
        return new Estimate(threads, Room.AMPLE, Room.bytesFor(limbs(), true, threads) + kept, otherBytes());
    }

    /** With a square as the longest product, if it can be one. */
    Optional<Estimate> oneGrid(int threads) {
        return withLastSquare(threads, square -> Optional.of(Room.toSquare(square)));
    }

    /** With the last square done in halves, if there is one and it is long enough. */
    Optional<Estimate> halved(int threads) {
        return withLastSquare(threads, Room::toHalve);
    }

    private Optional<Estimate> withLastSquare(int threads, LongFunction<Optional<Room>> roomFor) {
        return lastSquare.flatMap(last -> {
            double stored = logarithm - Products.zeros(radix, last.exponents()) * Math.log(radix.base());
            long square = radix.limbsFor(Math.max(0, stored - last.leastFactor()));
            long factor = radix.limbsFor(Math.min(stored, last.mostFactor()));
            return roomFor.apply(square)
                    .map(room -> new Estimate(
                            threads,
                            room,
                            room.bytesFor(radix.limbsFor(stored), square, factor, threads),
                            otherBytes()));
        });
    }

    private long otherBytes() {
        long lastPage = Math.min(Limbs.footprint(limbs()), Buffers.SLAB_BYTES);
        return Estimate.withScratch(lastPage + listBytes);
    }
}
