package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Multiplier;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.function.IntFunction;

/** A plain product tree over {@code BigInteger}s of any size, for callers of the released API. */
record BigIntegerFactors(IntFunction<BigInteger> factor, Radix radix, Multiplier multiplier, Team team) {
    /** The product of the factors numbered from {@code from} up to, but not including, {@code to}. */
    Limbs product(int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            return multiplier.multiplyAndRelease(product(from, middle), product(middle, to), team);
        }
        String digits = (from == to ? BigInteger.ONE : factor.apply(from)).toString(radix.base());
        Limbs limbs = Limbs.zeros(digits.length() / radix.limbDigits() + 2, team);
        for (int index = 0, end = digits.length(); end > 0; index++, end -= radix.limbDigits()) {
            int limb = Integer.parseInt(digits, Math.max(0, end - radix.limbDigits()), end, radix.base());
            limbs.add(index, limb, radix.limbBase());
        }
        return limbs.trim();
    }
}
