package dev.factorial.web.stream;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/** What a handler has written: whole pieces, which are shared, and a shorter tail. */
final class HeldBody implements Body {
    private final SharedPieces shared;

    @GuardedBy("this")
    private final Deque<ByteBuffer> pieces = new ArrayDeque<>(0);

    @GuardedBy("this")
    private byte[] tail = {};

    @GuardedBy("this")
    private int tailLength;

    @GuardedBy("this")
    private long length;

    HeldBody(SharedPieces shared) {
        this.shared = shared;
    }

    /** Says how many bytes it took, which is fewer than all when the shared room is used up. */
    synchronized int append(byte[] bytes, int from, int count) {
        int taken = 0;
        while (taken < count && (tailLength < SharedPieces.PIECE_BYTES || shareTail())) {
            int run = Math.min(count - taken, SharedPieces.PIECE_BYTES - tailLength);
            if (tail.length < tailLength + run) {
                tail = Arrays.copyOf(tail, Math.min(SharedPieces.PIECE_BYTES, 2 * tailLength + run));
            }
            System.arraycopy(bytes, from + taken, tail, tailLength, run);
            tailLength += run;
            taken += run;
        }
        length += taken;
        return taken;
    }

    private synchronized boolean shareTail() {
        Optional<ByteBuffer> piece = shared.hold(tail);
        if (piece.isPresent()) {
            pieces.add(piece.get());
            tailLength = 0;
        }
        return piece.isPresent();
    }

    @Override
    public synchronized long length(long ofInterest) {
        return length;
    }

    @Override
    public synchronized int read(byte[] buffer) {
        ByteBuffer piece = pieces.poll();
        if (piece != null) {
            piece.get(0, buffer, 0, SharedPieces.PIECE_BYTES);
            shared.release(piece);
            return SharedPieces.PIECE_BYTES;
        }
        int count = tailLength;
        System.arraycopy(tail, 0, buffer, 0, count);
        tailLength = 0;
        return count;
    }

    /** Also makes it empty, to be written again. */
    @Override
    public synchronized void close() {
        pieces.forEach(shared::release);
        pieces.clear();
        tailLength = 0;
        length = 0;
    }
}
