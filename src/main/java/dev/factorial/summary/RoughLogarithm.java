package dev.factorial.summary;

import java.util.OptionalLong;

/** A sum of logarithms in doubles, with a bound on its error. It mostly decides how many digits a value has. */
final class RoughLogarithm {
    /**
     * Bounds the rounding error, as a share of the sum of the terms' magnitudes. A term takes some ten operations, each
     * of which is off by at most 2^−52 of it, as {@code Math.log} promises too. This leaves room for thousands of terms.
     */
    private static final double ROUNDING = 0x1p-40;

    private double ln;
    private double error;

    void addNumber(double number, double exponent) {
        double term = exponent * Math.log(number);
        ln += term;
        error += ROUNDING * Math.abs(term);
    }

    /**
     * Takes Stirling's series at z = x / step up to its term in 1/z³, so its error is below 1/(1260 z⁵). The first two terms
     * of the progression are taken singly, which puts z above 2.
     */
    void addProgression(double first, double step, double count, double exponent) {
        double start = first + 2 * step;
        double end = first + step * count;
        addNumber(first * (first + step), exponent);
        ln += exponent * (g(end, step) - g(start, step));
        error += Math.abs(exponent) * (errorOfG(end, step) + errorOfG(start, step));
    }

    /** The floor of the logarithm in this base, if the error leaves no doubt. */
    OptionalLong floorIn(int base) {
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
