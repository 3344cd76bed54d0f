package dev.factorial.summary;

import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A whole number as a power of two times powers of progressions' products.
 *
 * @param progressions each with its exponent, which is negative below the line
 */
record Powers(BigInteger twos, Map<Progression, Integer> progressions) implements Form {
    /**
     * Bounds the rounding error of the sum in doubles, as a share of the sum of its terms' magnitudes. A term takes some
     * ten operations, each of which is off by at most 2^−52 of it, as {@code Math.log} promises too. This leaves room
     * for adding up thousands of terms.
     */
    private static final double ROUNDING = 0x1p-40;

    @Override
    public Ending ending() {
        return Ending.of(this);
    }

    @Override
    public FixedPoint ln(int bits) {
        Stirling stirling = Stirling.withBits(bits);
        FixedPoint ln = Elementary.ln(BigInteger.TWO, bits + twos.bitLength())
                .times(twos)
                .cutTo(bits);
        for (Map.Entry<Progression, Integer> power : progressions.entrySet()) {
            ln = ln.plus(stirling.ln(power.getKey()).times(BigInteger.valueOf(power.getValue())));
        }
        return ln;
    }

    /**
     * The floor of the logarithm in this base, if doubles can decide it. They take {@link Stirling}'s G up to its term
     * in 1/z³, so the series' error is below 1/(1260 z⁵). Each progression's first two factors are taken singly, which
     * puts z above 2.
     */
    @Override
    public OptionalLong floorOfLogByDoubles(int base) {
        double ln = twos.doubleValue() * Math.log(2);
        double error = ROUNDING * Math.abs(ln);
        for (Map.Entry<Progression, Integer> power : progressions.entrySet()) {
            double first = power.getKey().first().doubleValue();
            double step = power.getKey().step().doubleValue();
            double start = first + 2 * step;
            double end = first + step * power.getKey().count().doubleValue();
            double singly = Math.log(first * (first + step));
            ln += power.getValue() * (singly + g(end, step) - g(start, step));
            error += Math.abs(power.getValue()) * (ROUNDING * singly + errorOfG(end, step) + errorOfG(start, step));
        }
        double low = Math.floor((ln - error) / Math.log(base));
        return low == Math.floor((ln + error) / Math.log(base)) ? OptionalLong.of((long) low) : OptionalLong.empty();
    }

    private static double g(double x, double step) {
        double z = x / step;
        return (z - 0.5) * Math.log(x) - z + 1 / (12 * z) - 1 / (360 * z * z * z);
    }

    private static double errorOfG(double x, double step) {
        double z = x / step;
        return ROUNDING * (z + 1) * (Math.log(x) + 1) + 1 / (1000 * z * z * z * z * z);
    }
}
