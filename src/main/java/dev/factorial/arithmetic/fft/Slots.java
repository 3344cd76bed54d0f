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
        MiddleProduct.inParts(count, team, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                write(modulus.plus(residue.applyAsLong(slot), 0), limbs, slot * width);
            }
        });
        return limbs;
    }

    private void write(long residue, Limbs limbs, int first) {
        long rest = residue;
        for (int index = first; index < first + width; index++) {
            long carry = carryOutOf(rest);
            limbs.set(index, (int) (rest - (carry << limbBits)));
            rest = carry;
        }
    }

    /** Hands over {@code count} slots of a product from slot {@code first} on, each divided by R and reduced. */
    void unpack(Limbs product, int first, int count, Montgomery modulus, MiddleProduct.Sink sink, Team team) {
        long[] weights = new long[(width + LIMBS_IN_A_GROUP - 1) / LIMBS_IN_A_GROUP];
        weights[0] = 1;
        for (int group = 1; group < weights.length; group++) {
            weights[group] = modulus.times(modulus.form(weights[group - 1]), 1L << LIMBS_IN_A_GROUP * limbBits);
        }
        MiddleProduct.inParts(count, team, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                sink.accept(slot, read(product, (first + slot) * width, weights, modulus));
            }
        });
    }

    /**
     * A product's limbs are only nearly balanced, so a slot may have lent to the next or borrowed from it. As its sum
     * fills at most a quarter, its top limb tells how much.
     */
    private long read(Limbs product, int first, long[] weights, Montgomery modulus) {
        long sum = 0;
        for (int group = 0; group < weights.length; group++) {
            int low = first + group * LIMBS_IN_A_GROUP;
            int top = Math.min(low + LIMBS_IN_A_GROUP, first + width) - 1;
            long value = product.get(top);
            if (group == weights.length - 1) {
                value -= carryOutOf(value) << limbBits;
            }
            for (int index = top - 1; index >= low; index--) {
                value = (value << limbBits) + product.get(index);
            }
            if (group == 0 && first > 0) {
                value += carryOutOf(product.get(first - 1));
            }
            sum = modulus.plus(sum, modulus.times(weights[group], value));
        }
        return sum;
    }

    private long carryOutOf(long number) {
        return (number + (1L << limbBits - 1)) >> limbBits;
    }
}
