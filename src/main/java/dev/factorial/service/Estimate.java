package dev.factorial.service;

import dev.factorial.arithmetic.fft.Room;
import java.util.Optional;

/**
 * The most heap that one computation takes, with a team of {@code threads} and in this room.
 *
 * @param bufferBytes borrowed from the shared buffers: the transforms' slabs and the limbs' pages
 * @param otherBytes the lists of factors, and the result's last page, which idle buffers must leave room for
 */
record Estimate(int threads, Room room, long bufferBytes, long otherBytes) {
    /** Enough for a remainder's partial products, or for one range of a product tree. */
    private static final long SCRATCH_BYTES = 2 * HeapPlan.MIB;

    static Estimate outsideBuffers(int threads, long bytes) {
        return new Estimate(threads, Room.AMPLE, 0, bytes);
    }

    static long withScratch(long bytes) {
        return bytes + SCRATCH_BYTES;
    }

    Estimate orLeaner(Optional<Estimate> other) {
        return other.filter(lean -> lean.bytes() < bytes()).orElse(this);
    }

    long bytes() {
        return bufferBytes + otherBytes;
    }
}
