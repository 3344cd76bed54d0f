package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;

/** Brings signed limbs into the range from 0 to base - 1, in place. The value does not change. */
final class Normaliser {
    /** A multiple of the base, as a quotient, that makes any limb positive: bases are at least 2^12. */
    private static final int LIFT = Limbs.MAX_MAGNITUDE >> 12;

    private Normaliser() {}

    static void normalise(Limbs limbs, int base, Team team) {
        Stretches stretches = Stretches.of(limbs, team);
        int[] carries = new int[stretches.count()];
        team.forEach(stretches.count(), (alone, stretch) -> {
            int carry = 0;
            for (int block = stretches.start(stretch); block < stretches.end(stretch); block += Limbs.BLOCK) {
                int count = Math.min(Limbs.BLOCK, limbs.size() - block);
                carry = normaliseBlock(limbs.pageOf(block), block % Limbs.PAGE, count, base, carry);
            }
            carries[stretch] = carry;
        });
        for (int stretch = 0; stretch < carries.length; stretch++) {
            int carry = carries[stretch];
            for (int index = stretches.end(stretch); carry != 0 && index < limbs.size(); index++) {
                int sum = limbs.get(index) + carry;
                limbs.set(index, Math.floorMod(sum, base));
                carry = Math.floorDiv(sum, base);
            }
            carries[stretch] = carry;
        }
        requireNoCarryOut(carries);
        limbs.trim();
    }

    private static int normaliseBlock(int[] page, int from, int count, int base, int carryIn) {
        long reciprocal = Radix.reciprocal(base);
        int carry = carryIn;
        for (int i = from; i < from + count; i++) {
            // The quotient does not wait for the carry, which only rarely pushes the limb out of range again.
            int quotient = Radix.divide(page[i] + LIFT * base, reciprocal) - LIFT;
            int limb = page[i] - quotient * base + carry;
            carry = quotient;
            if (limb < 0 || limb >= base) {
                carry += limb < 0 ? -1 : 1;
                limb += limb < 0 ? base : -base;
            }
            page[i] = limb;
        }
        return carry;
    }

    private static void requireNoCarryOut(int[] carries) {
        int sum = 0;
        for (int carry : carries) {
            sum += carry;
        }
        if (sum != 0) {
            throw new ArithmeticException("the limbs do not form a natural number");
        }
    }
}
