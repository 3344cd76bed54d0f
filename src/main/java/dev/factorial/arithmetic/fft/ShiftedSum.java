package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sum of numbers, each shifted by whole limbs and of either sign, made in one pass that threads share. */
final class ShiftedSum {
    private static final int RUN = 4 * Limbs.BLOCK;

    /** A place is a sum of a few limbs, so times a reciprocal with this many bits it fits a long. */
    private static final int RECIPROCAL_BITS = 40;

    private final List<Term> terms = new ArrayList<>();

    private record Term(int sign, Limbs limbs, int shift) {}

    ShiftedSum plus(Limbs limbs, int shift) {
        terms.add(new Term(1, limbs, shift));
        return this;
    }

    ShiftedSum minus(Limbs limbs, int shift) {
        terms.add(new Term(-1, limbs, shift));
        return this;
    }

    /**
     * The sum, in nearly balanced limbs. Each place passes only its own quotient to the next, where it is small enough
     * to stay. So no carry ripples, and threads can work on separate runs of places.
     */
    Limbs total(int base, Team team) {
        int size = 1
                + terms.stream()
                        .mapToInt(term -> term.shift() + term.limbs().size())
                        .max()
                        .orElseThrow();
        Limbs total = new Limbs(size, team);
        int runs = (size + RUN - 1) / RUN;
        int parts = team.partsFor(runs);
        team.forEach(parts, (alone, part) -> {
            // Index 0 is the place just below the run, whose quotient is carried into it.
            int[] places = new int[1 + RUN];
            for (long run = (long) runs * part / parts; run < runs * (part + 1L) / parts; run++) {
                alone.checkCancelled();
                int first = (int) run * RUN;
                Arrays.fill(places, 0);
                terms.forEach(term -> add(term, first - 1, places));
                balance(places, base, total, first, Math.min(RUN, size - first));
            }
        });
        return total.trim();
    }

    private static void add(Term term, int firstPlace, int[] places) {
        int offset = firstPlace - term.shift();
        int end = Math.min(offset + places.length, term.limbs().size());
        for (int index = Math.max(0, offset); index < end; ) {
            int[] page = term.limbs().pageOf(index);
            int from = index % Limbs.PAGE;
            int count = Math.min(end - index, Limbs.PAGE - from);
            for (int i = 0; i < count; i++) {
                places[index - offset + i] += term.sign() * page[from + i];
            }
            index += count;
        }
    }

    /** A quotient need only be close, as long as a place always gets the same one. */
    private static void balance(int[] places, int base, Limbs total, int first, int count) {
        long reciprocal = (1L << RECIPROCAL_BITS) / base;
        int carry = quotient(places[0], reciprocal);
        for (int done = 0; done < count; done += Limbs.BLOCK) {
            int[] page = total.pageOf(first + done);
            int offset = (first + done) % Limbs.PAGE - done;
            for (int i = done; i < Math.min(count, done + Limbs.BLOCK); i++) {
                int quotient = quotient(places[i + 1], reciprocal);
                page[offset + i] = places[i + 1] - quotient * base + carry;
                carry = quotient;
            }
        }
    }

    private static int quotient(int place, long reciprocal) {
        return (int) ((place * reciprocal + (1L << (RECIPROCAL_BITS - 1))) >> RECIPROCAL_BITS);
    }
}
