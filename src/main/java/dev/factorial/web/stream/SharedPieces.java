package dev.factorial.web.stream;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Pieces of answers, each kept once however many clients wait for it, within a bound.  */
final class SharedPieces {
    static final int PIECE_BYTES = 64 << 10;

    /** Enough for all the files that Swagger UI loads, several times over. */
    private static final int MAX_PIECES = 128;

    @GuardedBy("this")
    private final Map<ByteBuffer, Entry> entries = new HashMap<>();

    private record Entry(ByteBuffer piece, AtomicInteger holders) {}

    /** An equal piece, to be released later and never changed; empty if it is new and there is no room. */
    synchronized Optional<ByteBuffer> hold(byte[] piece) {
        Entry entry = entries.get(ByteBuffer.wrap(piece));
        if (entry == null) {
            if (entries.size() >= MAX_PIECES) {
                return Optional.empty();
            }
            entry = new Entry(ByteBuffer.wrap(piece.clone()), new AtomicInteger());
            entries.put(entry.piece, entry);
        }
        entry.holders.incrementAndGet();
        return Optional.of(entry.piece);
    }

    synchronized void release(ByteBuffer piece) {
        entries.computeIfPresent(piece, (key, entry) -> entry.holders.decrementAndGet() > 0 ? entry : null);
    }
}
