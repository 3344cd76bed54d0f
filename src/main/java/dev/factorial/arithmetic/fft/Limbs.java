package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Jvm;
import dev.factorial.arithmetic.runtime.Kit;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;

/**
 * The limbs of a number, which are its digits in a large base, lowest first: the value is the sum of limb i times
 * base^i.
 *
 * <p>Limbs are signed. They are <em>balanced</em> if they lie from -base/2 to base/2, where round-off is least. A
 * product's limbs are nearly balanced, and their magnitude never exceeds the larger of {@link #MAX_MAGNITUDE} and the
 * base.
 *
 * <p>Limbs are stored in pooled arrays of at most {@link #PAGE} ints, so that no value needs a long run of free heap.
 * They are padded with zeros to a multiple of {@link #MAX_LANES}, so that vector loops need no scalar tail.
 */
public final class Limbs {
    /** Bounds both the base and every limb's absolute value, for a number of any length. */
    public static final int MAX_MAGNITUDE = 1 << 17;

    /** The larger bound that holds for a short number, whose products have less round-off to start with. */
    public static final int MAX_WIDE_BASE = 1 << 20;

    /** The most limbs that a number may have; the margin keeps every index of a transform within an int. */
    public static final int MAX_SIZE = 1_900_000_000;

    /** An aligned run of this many limbs never crosses from one page to the next. */
    public static final int BLOCK = 1024;

    /** The limbs in a full page. */
    public static final int PAGE = Buffers.PAGE_INTS;

    /** The doubles in the widest vector, and so a multiple of every lane count. */
    static final int MAX_LANES = 8;

    private static final int[] RELEASED = {};

    private final int[][] pages;
    private int size;

    /** Borrows pages for this many limbs. Their content is arbitrary, but the padding is zeros. */
    Limbs(int size, Team team) {
        if (size > MAX_SIZE) {
            throw new ArithmeticException("too many limbs: " + size);
        }
        int padded = pad(size);
        this.size = size;
        this.pages = new int[(padded + PAGE - 1) / PAGE][];
        if (pages.length == 1) {
            pages[0] = team.kit().takePage(padded);
        } else {
            team.forEach(pages.length, (alone, page) -> {
                pages[page] = alone.kit().takePage(Math.min(PAGE, padded - page * PAGE));
            });
        }
        clear(size, padded);
    }

    private Limbs(int[][] pages, int size) {
        this.pages = pages;
        this.size = size;
    }

    public static Limbs zeros(int size, Team team) {
        Limbs limbs = new Limbs(size, team);
        limbs.clear(0, size);
        return limbs;
    }

    static int pad(int count) {
        return (count + MAX_LANES - 1) & -MAX_LANES;
    }

    /** The heap that this many limbs take. */
    public static long footprint(long size) {
        long padded = size + 3 * MAX_LANES;
        return padded / PAGE * Buffers.SLAB_BYTES
                + Jvm.footprint((long) Kit.keptLength((int) (padded % PAGE)) * Integer.BYTES);
    }

    public int size() {
        return size;
    }

    /** The array that holds this limb, at {@code index % PAGE}. */
    public int[] pageOf(int index) {
        return pages[index / PAGE];
    }

    public int get(int index) {
        return pageOf(index)[index % PAGE];
    }

    public void set(int index, int limb) {
        pageOf(index)[index % PAGE] = limb;
    }

    /** Adds {@code amount} times base^index, and balances the limbs that this touches. The sum must fit. */
    public void add(int index, long amount, int base) {
        long carry = amount;
        for (int at = index; carry != 0; at++) {
            long sum = get(at) + carry;
            carry = Math.floorDiv(sum + base / 2, base);
            set(at, (int) (sum - carry * base));
        }
    }

    void clear(int from, int to) {
        for (int index = from; index < to; index += PAGE - index % PAGE) {
            Arrays.fill(pageOf(index), index % PAGE, Math.min(PAGE, index % PAGE + to - index), 0);
        }
    }

    /** Moves the pages from {@code from} up to, but not including, {@code to} into a number of their own. */
    Limbs takePages(int from, int to) {
        int end = Math.min(to, pages.length);
        Limbs part = new Limbs(Arrays.copyOfRange(pages, from, end), Math.min(size - from * PAGE, (end - from) * PAGE));
        Arrays.fill(pages, from, end, RELEASED);
        return part.trim();
    }

    /** Gives the pages back for reuse. Any later use of these limbs fails. */
    public void release(Team team) {
        for (int page = 0; page < pages.length; page++) {
            team.kit().giveBack(pages[page]);
            pages[page] = RELEASED;
        }
    }

    /**
     * Takes the limbs out of the pool for a finished value, in no more heap than they need. They must not be released
     * afterwards.
     */
    public void keep(Team team) {
        for (int page = 0; page < pages.length; page++) {
            pages[page] = team.kit().keep(pages[page], Math.min(PAGE, Math.max(0, pad(size) - page * PAGE)));
        }
    }

    /** Drops leading zeros, but keeps one limb. */
    public Limbs trim() {
        while (size > 1 && get(size - 1) == 0) {
            size--;
        }
        return this;
    }

    /**
     * Writes {@code count} limbs, starting at {@code from}, as doubles in the layout of {@link Loops#load}. Limbs
     * outside the number are zeros. {@code from} and {@code count} are multiples of {@link #MAX_LANES}.
     */
    void load(Loops loops, long from, int count, double[] z, int at, int stride) {
        int end = pad(size);
        for (int done = 0; done < count; ) {
            long index = from + done;
            int run = count - done;
            if (index < 0 || index >= end) {
                run = index < 0 ? (int) Math.min(run, -index) : run;
                loops.clear(run, z, at + done * stride, stride);
            } else {
                int offset = (int) index % PAGE;
                run = Math.min(run, Math.min(end - (int) index, PAGE - offset));
                loops.load(pageOf((int) index), offset, run, z, at + done * stride, stride);
            }
            done += run;
        }
    }
}
