package dev.factorial.arithmetic;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.arithmetic.fft.Factors;
import dev.factorial.arithmetic.runtime.Team;

/** A list of positive longs in pooled pages. Threads fill it side by side, each in places that it has reserved. */
public final class LongWords implements Factors {
    /** With its header, a page just fits a size class of the pool. */
    private static final int PAGE_LONGS = 16_380;

    private final int[][] pages;
    private final int capacity;

    @GuardedBy("this")
    private int count;

    public LongWords(int capacity) {
        this.capacity = capacity;
        pages = new int[capacity / PAGE_LONGS + 1][];
    }

    /** Lengthens the list by this many places, and returns the first. */
    public synchronized int reserve(int places, Team team) {
        int first = count;
        count += places;
        for (int page = (first + PAGE_LONGS - 1) / PAGE_LONGS; page * PAGE_LONGS < count; page++) {
            pages[page] = team.kit().takePage(2 * Math.min(PAGE_LONGS, capacity));
        }
        return first;
    }

    public void set(int index, long word) {
        int[] page = pages[index / PAGE_LONGS];
        page[index % PAGE_LONGS * 2] = (int) word;
        page[index % PAGE_LONGS * 2 + 1] = (int) (word >>> Integer.SIZE);
    }

    long get(int index) {
        int[] page = pages[index / PAGE_LONGS];
        int at = index % PAGE_LONGS * 2;
        return (long) page[at + 1] << Integer.SIZE | Integer.toUnsignedLong(page[at]);
    }

    synchronized void release(Team team) {
        for (int page = 0; page * PAGE_LONGS < count; page++) {
            team.kit().giveBack(pages[page]);
        }
        count = 0;
    }

    @Override
    public synchronized int count() {
        return count;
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
