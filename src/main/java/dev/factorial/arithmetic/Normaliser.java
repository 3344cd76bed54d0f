package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;

/** Brings signed limbs into the range from 0 to base - 1, in place. The value does not change. */
final class Normaliser {
    private Normaliser() {}

    static void normalise(Limbs limbs, int base, Team team) {
        LimbPartition partition = LimbPartition.of(limbs, team);
        int[] carries = new int[partition.count()];
        team.forEach(partition.count(), (alone, part) -> {
            int carry = 0;
            for (int block = partition.start(part); block < partition.end(part); block += Limbs.BLOCK) {
                int count = Math.min(Limbs.BLOCK, limbs.size() - block);
                carry = normaliseBlock(limbs.pageOf(block), block % Limbs.PAGE, count, base, carry);
            }
            carries[part] = carry;
        });
        for (int part = 0; part < carries.length; part++) {
            int carry = carries[part];
            for (int index = partition.end(part); carry != 0 && index < limbs.size(); index++) {
                int sum = limbs.get(index) + carry;
                limbs.set(index, Math.floorMod(sum, base));
                carry = Math.floorDiv(sum, base);
            }
            carries[part] = carry;
        }
        requireNoCarryOut(carries);
        limbs.trim();
    }

    private static int normaliseBlock(int[] page, int from, int count, int base, int carryIn) {
        int carry = carryIn;
        for (int i = from; i < from + count; i++) {
            int sum = page[i] + carry;
            if (sum >= -base && sum < base) {
                // The usual case for balanced limbs. They borrow at random, so the sign bit replaces a branch.
                carry = sum >> 31;
                page[i] = sum + (carry & base);
            } else {
                carry = Math.floorDiv(sum, base);
                page[i] = sum - carry * base;
            }
        }
        return carry;
    }

    private static void requireNoCarryOut(int[] carries) {
        int sum = 0;
        for (int carry : carries) {
            sum += carry;
        }
        if (sum != 0) {
            throw new CheckFailedException("the limbs do not form a natural number");
        }
    }
}
