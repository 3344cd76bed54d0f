package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.function.IntToLongFunction;

/**
 * Packs a list of residues into one number, each in a slot of {@code width} limbs of {@code limbBits} bits (Kronecker's
 * substitution). The slots are so wide that those of a product hold the sums of the lists' convolution.
 *
 * <p>In slots of two decimal digits, (1, 2) and (3, 4) are 201 and 403. Their product 81003 holds (3, 10, 8).
 */
record Slots(int limbBits, int width) {
    private static final int MAX_LIMB_BITS = 20;

    /**
     * The variance of round-off follows base⁴ times the terms of an average coefficient. This is that product for two
     * operands of 600,000 limbs in base 10^6, whose round-off is eight standard deviations below the check's limit.
     */
    private static final double MAX_VARIANCE = 3e29;

    /** So many limbs of a product fit a long. */
    private static final int LIMBS_IN_A_GROUP = 3;

    /** Slots are converted this many at a time, limb by limb, as a loop over one slot's limbs is too short to be fast. */
    private static final int BATCH = 128;

    /** The narrowest slots in which a sum of {@code terms} products of balanced residues fills at most a quarter. */
    static Slots of(int residueBits, int terms) {
        int bits = 2 * residueBits + Integer.SIZE - Integer.numberOfLeadingZeros(terms);
        for (int width = (bits + MAX_LIMB_BITS - 1) / MAX_LIMB_BITS; ; width++) {
            int limbBits = (bits + width - 1) / width;
            double filled = Math.max(1, (double) residueBits / limbBits);
            if (Math.scalb(filled * filled * terms / width, 4 * limbBits) <= MAX_VARIANCE) {
                return new Slots(limbBits, width);
            }
        }
    }

    int base() {
        return 1 << limbBits;
    }

    Limbs pack(int count, IntToLongFunction residue, Montgomery modulus, Team team) {
        Limbs limbs = new Limbs(count * width, team);
        int filled = (modulus.bits() + limbBits - 1) / limbBits;
        MiddleProduct.inParts(count, team, (from, to) -> {
            long[] rests = new long[BATCH];
            int[] batch = new int[BATCH * width];
            for (int first = from; first < to; first += BATCH) {
                int slots = Math.min(BATCH, to - first);
                for (int slot = 0; slot < slots; slot++) {
                    rests[slot] = modulus.plus(residue.applyAsLong(first + slot), 0);
                }
                for (int limb = 0; limb < filled; limb++) {
                    takeLimb(rests, batch, limb, limb == filled - 1);
                }
                copy(limbs, first * width, batch, slots * width, true);
            }
        });
        return limbs;
    }

    /** Moves the lowest balanced limb of each number into the batch, or all that is left if it is the last. */
    private void takeLimb(long[] rests, int[] batch, int limb, boolean isLast) {
        int bits = isLast ? Integer.SIZE : limbBits;
        for (int slot = 0; slot < BATCH; slot++) {
            long low = balanced(rests[slot], bits);
            batch[slot * width + limb] = (int) low;
            rests[slot] = (rests[slot] - low) >> bits;
        }
    }

    /** Hands over {@code count} slots of a product from slot {@code start} on, which is not 0, each divided by R. */
    void unpack(Limbs product, int start, int count, Montgomery modulus, MiddleProduct.Sink sink, Team team) {
        MiddleProduct.inParts(count, team, (from, to) -> {
            long[] group = new long[BATCH];
            long[] sums = new long[BATCH];
            // The top limb of the slot before comes first.
            int[] batch = new int[1 + BATCH * width];
            for (int first = from; first < to; first += BATCH) {
                int slots = Math.min(BATCH, to - first);
                copy(product, (start + first) * width - 1, batch, 1 + slots * width, false);
                reduce(batch, group, sums, modulus);
                for (int slot = 0; slot < slots; slot++) {
                    sink.accept(first + slot, sums[slot]);
                }
            }
        });
    }

    /**
     * A product's limbs are only nearly balanced, so a slot may have lent to the next or borrowed from it. As its sum
     * fills at most a quarter, its top limb tells how much.
     */
    private void reduce(int[] batch, long[] group, long[] sums, Montgomery modulus) {
        for (int slot = 0; slot < BATCH; slot++) {
            int top = (int) balanced(batch[slot * width], limbBits);
            group[slot] = ((long) batch[slot * width] - top) >> limbBits;
            batch[slot * width] = top;
            sums[slot] = 0;
        }
        batch[BATCH * width] = (int) balanced(batch[BATCH * width], limbBits);
        long weight = 1;
        for (int limb = 0; limb < width; limb++) {
            addLimb(batch, 1 + limb, limb % LIMBS_IN_A_GROUP * limbBits, group);
            if ((limb + 1) % LIMBS_IN_A_GROUP == 0 || limb == width - 1) {
                addGroup(group, weight, sums, modulus);
                weight = modulus.times(modulus.form(weight), 1L << (LIMBS_IN_A_GROUP * limbBits));
            }
        }
    }

    private void addLimb(int[] batch, int limb, int shift, long[] group) {
        for (int slot = 0; slot < BATCH; slot++) {
            group[slot] += (long) batch[slot * width + limb] << shift;
        }
    }

    /** Each term is below 0.57 q, and a slot has at most three groups, so the sums fit a long. */
    private static void addGroup(long[] group, long weight, long[] sums, Montgomery modulus) {
        for (int slot = 0; slot < BATCH; slot++) {
            sums[slot] = Math.addExact(sums[slot], modulus.times(weight, group[slot]));
            group[slot] = 0;
        }
    }

    /** The number modulo 2^bits, from −2^(bits − 1) up. */
    private static long balanced(long number, int bits) {
        return number << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    private static void copy(Limbs limbs, int first, int[] batch, int count, boolean intoLimbs) {
        for (int done = 0; done < count; ) {
            int offset = (first + done) % Limbs.PAGE;
            int run = Math.min(count - done, Limbs.PAGE - offset);
            if (intoLimbs) {
                System.arraycopy(batch, done, limbs.pageOf(first + done), offset, run);
            } else {
                System.arraycopy(limbs.pageOf(first + done), offset, batch, done, run);
            }
            done += run;
        }
    }
}
