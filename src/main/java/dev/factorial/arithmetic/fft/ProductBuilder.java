package dev.factorial.arithmetic.fft;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.arithmetic.runtime.Team;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects a product's coefficients, and rounds and carries them into limbs. A <em>run</em> is a range of consecutive
 * coefficients. Threads write separate runs, and {@link #finish} adds in the carry out of each.
 */
final class ProductBuilder {
    private final Loops loops;
    private final int base;
    private final int coefficients;
    private final Limbs limbs;

    @GuardedBy("itself")
    private final List<Writer> writers = new ArrayList<>(1);

    ProductBuilder(Loops loops, int base, Limbs a, Limbs b, Team team) {
        this.loops = loops;
        this.base = base;
        this.coefficients = Limbs.pad(Math.addExact(a.size(), b.size() - 1));
        this.limbs = new Limbs(coefficients + Limbs.MAX_LANES, team);
        limbs.clear(coefficients, limbs.size());
    }

    int coefficients() {
        return coefficients;
    }

    /** A writer for one thread, which may have this many runs under way at once. */
    Writer writer(int runs) {
        Writer writer = new Writer(runs);
        synchronized (writers) {
            writers.add(writer);
        }
        return writer;
    }

    /** Needs no lock: it is called only after the parallel loop that adds writers has been awaited. */
    @SuppressWarnings("GuardedBy")
    private List<Writer> finishedWriters() {
        return writers;
    }

    boolean isExact() {
        for (Writer writer : finishedWriters()) {
            if (!writer.check.passes()) {
                return false;
            }
        }
        return true;
    }

    double roundOff() {
        double largest = 0;
        for (Writer writer : finishedWriters()) {
            largest = Math.max(largest, writer.check.roundOff());
        }
        return largest;
    }

    void discard(Team team) {
        limbs.release(team);
    }

    Limbs finish() {
        for (Writer writer : finishedWriters()) {
            for (int run = 0; run < writer.ends.length; run++) {
                limbs.add(writer.ends[run], writer.carries[run], base);
            }
        }
        return limbs.trim();
    }

    /** One thread's writer. A run may be written in several calls, in rising order. */
    final class Writer {
        private final RoundOffCheck check = new RoundOffCheck(base);
        private final int[] ends;
        private final long[] carries;

        private Writer(int runs) {
            ends = new int[runs];
            carries = new long[runs];
        }

        /**
         * Writes {@code count} coefficients, numbered from {@code first} and found in one half of each cell from
         * {@code at}. Those numbered below {@code firstValid}, or past the product's end, are left out.
         */
        void write(int run, long first, int count, long firstValid, double[] scratch, int at, double scale) {
            int end = (int) Math.min(first + count, coefficients);
            for (long next = Math.max(first, firstValid); next < end; next = ends[run]) {
                int index = (int) next;
                int offset = index % Limbs.PAGE;
                int piece = Math.min(Math.min(end - index, Loops.CARRY_RUN), Limbs.PAGE - offset);
                int from = at + 2 * (int) (index - first);
                carries[run] = loops.carry(
                        scratch, from, piece, scale, carries[run], limbs.pageOf(index), offset, check, scratch);
                ends[run] = index + piece;
            }
        }
    }
}
