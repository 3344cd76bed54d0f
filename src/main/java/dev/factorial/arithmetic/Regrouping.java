package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;

/**
 * Cuts wide limbs into narrow ones of the same output base. Each wide limb is split where a narrow one ends, and its
 * high part joins the next one's low part, so no carry ripples. With three digits into two: 123|456 is 12|3 and 4|56,
 * which gives 12|34|56. Parts are rounded to the nearest, which keeps the limbs nearly balanced.
 */
final class Regrouping {
    private Regrouping() {}

    /** The same number in the narrow radix. It must fit one page in that, and the wide limbs are released. */
    static Limbs of(Limbs limbs, Radix wide, Radix narrow, Team team) {
        int extraDigits = wide.limbDigits() - narrow.limbDigits();
        if (extraDigits == 0) {
            return limbs;
        }
        // The extra digits divide a narrow limb's in every base, so this many wide limbs make one more narrow limb.
        int period = narrow.limbDigits() / extraDigits;
        int base = narrow.limbBase();
        double inverse = 1.0 / base;
        Limbs result = Limbs.zeros((limbs.size() / period + 1) * (period + 1), team);
        int[] from = limbs.pageOf(0);
        int[] to = result.pageOf(0);
        long scale = 1;
        for (int phase = 0; phase < period; phase++, scale *= wide.limbBase() / base) {
            for (int i = phase, j = phase; i < limbs.size(); i += period, j += period + 1) {
                long shifted = from[i] * scale;
                long high = (long) Math.rint((double) shifted * inverse);
                to[j] += (int) (shifted - high * base);
                to[j + 1] = (int) high;
            }
        }
        limbs.release(team);
        return result.trim();
    }
}
