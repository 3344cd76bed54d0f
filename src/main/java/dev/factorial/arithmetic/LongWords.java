package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Factors;

/** A list of positive longs. */
public final class LongWords extends PagedWords {
    public LongWords(int capacity) {
        super(capacity, 2);
    }

    public void set(int index, long word) {
        int[] page = pageOf(index);
        page[index % PAGE_WORDS * 2] = (int) word;
        page[index % PAGE_WORDS * 2 + 1] = (int) (word >>> Integer.SIZE);
    }

    long get(int index) {
        int[] page = pageOf(index);
        int at = index % PAGE_WORDS * 2;
        return (long) page[at + 1] << Integer.SIZE | Integer.toUnsignedLong(page[at]);
    }

    @Override
    public double bits(int from, int to) {
        double bits = 0;
        for (int index = from; index < to; index++) {
            bits += Factors.bitsOf((double) get(index));
        }
        return bits;
    }

    @Override
    public int pieces(int base) {
        int pieces = 1;
        for (long top = Long.MAX_VALUE; top >= MAX_PIECE; top /= base) {
            pieces++;
        }
        return pieces;
    }

    /** A quotient need only be close, since the piece makes up for its error. */
    @Override
    public double write(int from, int to, int base, double[] z, int at, int stride) {
        double inverse = 1.0 / base;
        int top = (pieces(base) - 1) * stride;
        long largest = 1;
        for (int i = 0; i < to - from; i++) {
            long rest = get(from + i);
            largest = Math.max(largest, rest);
            for (int row = 0; row < top; row += stride) {
                long quotient = (long) ((double) rest * inverse);
                z[at + row + i] = (double) (rest - quotient * base);
                rest = quotient;
            }
            z[at + top + i] = (double) rest;
        }
        return Factors.bitsOf((double) largest);
    }
}
