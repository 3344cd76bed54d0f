package dev.factorial.primes;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** The sieve of Eratosthenes that all requests share. It grows on demand; reading what is known takes no lock. */
public final class PrimeSieve {
    /** Keeps every number and bit index well within an int. */
    private static final int MAX_LIMIT = 2_000_000_000;

    /** A segment of 32 KiB stays in the level 1 cache while it is sieved. */
    private static final int SEGMENT_WORDS = 4096;

    private static final int SEGMENT_NUMBERS = 2 * Long.SIZE * SEGMENT_WORDS;

    private static final long WAIT_NANOS = 2_000_000;

    /** The primes found so far. Read without a lock; only {@link #grow} replaces it, with a longer copy. */
    private volatile Primes known;

    private final Lock growing = new ReentrantLock();

    public PrimeSieve() {
        long[] bits = new long[SEGMENT_WORDS];
        sieveSegment(bits, 0);
        known = new Primes(bits);
    }

    /** The most heap that a sieve up to this limit takes, which is while it copies itself to grow. */
    public static long peakBytes(int limit) {
        return 2L * wordsFor(limit) * Long.BYTES;
    }

    private static int wordsFor(int limit) {
        return (limit / SEGMENT_NUMBERS + 1) * SEGMENT_WORDS;
    }

    /** Whether the primes up to this limit are already known. */
    public boolean covers(int limit) {
        return limit <= known.limit();
    }

    public Primes upTo(int limit) {
        return upTo(limit, () -> {});
    }

    /** The primes up to at least {@code limit}. While growing, calls {@code checkpoint} often; it may throw. */
    public Primes upTo(int limit, Runnable checkpoint) {
        if (limit > MAX_LIMIT) {
            throw new IllegalArgumentException("cannot sieve up to " + limit);
        }
        // Polls the lock instead of blocking on it, so that this thread can be cancelled while another sieves.
        while (!covers(limit)) {
            if (growing.tryLock()) {
                try {
                    return grow(limit, checkpoint);
                } finally {
                    growing.unlock();
                }
            }
            checkpoint.run();
            LockSupport.parkNanos(WAIT_NANOS);
        }
        return known;
    }

    @GuardedBy("growing")
    private Primes grow(int limit, Runnable checkpoint) {
        Primes old = known;
        if (limit <= old.limit()) {
            return old;
        }
        long[] bits = Arrays.copyOf(old.bits(), wordsFor(limit));
        for (int word = old.bits().length; word < bits.length; word += SEGMENT_WORDS) {
            checkpoint.run();
            sieveSegment(bits, word);
        }
        Primes grown = new Primes(bits);
        known = grown;
        return grown;
    }

    /**
     * Sieves one segment. Every prime up to √MAX_LIMIT lies in the first segment, so later segments read their sieving
     * primes from there, and the first finds them as it goes.
     */
    private static void sieveSegment(long[] bits, int firstWord) {
        Arrays.fill(bits, firstWord, firstWord + SEGMENT_WORDS, -1L);
        if (firstWord == 0) {
            bits[0] &= ~1L;
        }
        int start = firstWord * Long.SIZE;
        int end = start + SEGMENT_WORDS * Long.SIZE;
        Primes small = new Primes(bits);
        for (int p = 3; (long) p * p / 2 < end; p = small.after(p)) {
            int square = (int) ((long) p * p / 2);
            for (int bit = square >= start ? square : start + Math.floorMod(square - start, p); bit < end; bit += p) {
                bits[bit >>> 6] &= ~(1L << bit);
            }
        }
    }
}
