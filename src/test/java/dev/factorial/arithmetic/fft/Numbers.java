package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** Makes limbs, and reads them back without the kernel's help. */
public final class Numbers {
    private Numbers() {}

    public static Limbs of(int size, IntUnaryOperator limb, Team team) {
        Limbs limbs = Limbs.zeros(size, team);
        for (int i = 0; i < size; i++) {
            limbs.set(i, limb.applyAsInt(i));
        }
        return limbs;
    }

    /** Every limb random, in the balanced range. */
    static Limbs dense(int size, int base, SplittableRandom random, Team team) {
        return of(size, i -> random.nextInt(-base / 2, base / 2 + 1), team);
    }

    public static BigInteger value(Limbs limbs, int base) {
        return value(limbs, 0, limbs.size(), BigInteger.valueOf(base), new HashMap<>());
    }

    private static BigInteger value(
            Limbs limbs, int from, int count, BigInteger base, Map<Integer, BigInteger> powers) {
        if (count == 1) {
            return BigInteger.valueOf(limbs.get(from));
        }
        int low = count / 2;
        return value(limbs, from + low, count - low, base, powers)
                .multiply(powers.computeIfAbsent(low, base::pow))
                .add(value(limbs, from, low, base, powers));
    }

    /** For numbers too long for BigInteger to be quick. The modulus is below 2^42. */
    static BigInteger residue(Limbs limbs, int base, long modulus) {
        long residue = 0;
        for (int i = limbs.size() - 1; i >= 0; i--) {
            residue = Math.floorMod(residue * base + limbs.get(i), modulus);
        }
        return BigInteger.valueOf(residue);
    }
}
