package dev.factorial.primes;

import java.util.function.IntConsumer;

/** The primes up to a limit, as an immutable set of bits. Bit i stands for the odd number 2i + 1. */
public final class Primes {
    /** What {@link #after} returns when no prime is left. */
    public static final int NONE = Integer.MAX_VALUE;

    private final long[] bits;

    Primes(long[] bits) {
        this.bits = bits;
    }

    long[] bits() {
        return bits;
    }

    /** Every prime up to here is known. */
    long limit() {
        return 2L * Long.SIZE * bits.length;
    }

    /** The least known prime above {@code number}. */
    public int after(int number) {
        if (number < 2) {
            return 2;
        }
        int bit = (number + 1) / 2;
        for (int word = bit / Long.SIZE; word < bits.length; word++, bit = 0) {
            long rest = bits[word] & -1L << bit;
            if (rest != 0) {
                return numberAt(word, rest);
            }
        }
        return NONE;
    }

    /** Visits the primes above {@code low}, up to {@code high}, in rising order. */
    public void forEach(int low, int high, IntConsumer visitor) {
        if (high > limit()) {
            throw new IllegalArgumentException("not sieved up to " + high);
        }
        if (low < 2 && high >= 2) {
            visitor.accept(2);
        }
        int firstBit = (low + 1) / 2;
        int endBit = (high + 1) / 2;
        for (int word = firstBit / Long.SIZE; word * Long.SIZE < endBit; word++) {
            long rest = bits[word];
            rest &= word == firstBit / Long.SIZE ? -1L << firstBit : -1L;
            rest &= word == endBit / Long.SIZE ? ~(-1L << endBit) : -1L;
            for (; rest != 0; rest &= rest - 1) {
                visitor.accept(numberAt(word, rest));
            }
        }
    }

    private static int numberAt(int word, long lowestBit) {
        return 2 * (word * Long.SIZE + Long.numberOfTrailingZeros(lowestBit)) + 1;
    }
}
