package dev.factorial.web.stream;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.LongPredicate;

/** What a handler has written. Beyond its first piece, it grows only by what the connections' budget grants. */
final class HeldBody implements Body {
    private static final int PIECE_BYTES = Reply.MAX_UNCHUNKED_BYTES;

    private final LongPredicate mayHold;

    @GuardedBy("this")
    private final Deque<byte[]> pieces = new ArrayDeque<>(0);

    @GuardedBy("this")
    private byte[] tail = {};

    @GuardedBy("this")
    private int tailLength;

    @GuardedBy("this")
    private long length;

    @GuardedBy("this")
    private boolean isRefused;

    /** The predicate reserves room for so many bytes in all, or says that there is none. */
    HeldBody(LongPredicate mayHold) {
        this.mayHold = mayHold;
    }

    synchronized void append(byte[] bytes, int from, int count) {
        for (int taken = 0; taken < count && hasRoom(); ) {
            int run = Math.min(count - taken, PIECE_BYTES - tailLength);
            if (tail.length < tailLength + run) {
                tail = Arrays.copyOf(tail, Math.min(PIECE_BYTES, 2 * tailLength + run));
            }
            System.arraycopy(bytes, from + taken, tail, tailLength, run);
            tailLength += run;
            length += run;
            taken += run;
        }
    }

    @GuardedBy("this")
    private boolean hasRoom() {
        if (tailLength == PIECE_BYTES) {
            pieces.add(tail);
            tail = new byte[0];
            tailLength = 0;
            isRefused = !mayHold.test(length + PIECE_BYTES);
        }
        return !isRefused;
    }

    /** There was no room for all that was written, so it must not be sent. */
    synchronized boolean isRefused() {
        return isRefused;
    }

    @Override
    public synchronized long length(long ofInterest) {
        return length;
    }

    @Override
    public synchronized int read(byte[] buffer) {
        byte[] piece = pieces.poll();
        if (piece != null) {
            System.arraycopy(piece, 0, buffer, 0, PIECE_BYTES);
            return PIECE_BYTES;
        }
        int count = tailLength;
        System.arraycopy(tail, 0, buffer, 0, count);
        tailLength = 0;
        return count;
    }
}
