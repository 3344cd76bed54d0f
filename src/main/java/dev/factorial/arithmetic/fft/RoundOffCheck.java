package dev.factorial.arithmetic.fft;

/** Watches the coefficients that one thread turns into limbs, for signs that they were not exact. */
final class RoundOffCheck {
    /**
     * Errors scatter around zero, so long before one passes 0.5 and rounds to the wrong integer, many pass this. Of the
     * usual 0.4 we give up a little, because the largest coefficients have only three bits after the point.
     */
    private static final double MAX_ROUND_OFF = 0.3;

    /**
     * Bounds a coefficient divided by base², which is about what it carries past the next limb. That keeps limbs within
     * their magnitude.
     */
    private static final double MAX_SECOND_CARRY = 0.49 * Limbs.MAX_MAGNITUDE;

    /** Past 2^52 every double is an integer, and would show no round-off however wrong it was. */
    private static final double MAX_COEFFICIENT = 0x1p50;

    private final int base;
    private double roundOff;
    private double largestCoefficient;

    RoundOffCheck(int base) {
        this.base = base;
    }

    int base() {
        return base;
    }

    void observe(double distanceFromInteger, double magnitude) {
        roundOff = Math.max(roundOff, distanceFromInteger);
        largestCoefficient = Math.max(largestCoefficient, magnitude);
    }

    double roundOff() {
        return roundOff;
    }

    /** False also after a NaN. */
    boolean passes() {
        return roundOff <= MAX_ROUND_OFF
                && largestCoefficient <= Math.min(MAX_COEFFICIENT, MAX_SECOND_CARRY * base * base);
    }
}
