package dev.factorial.arithmetic.fft;

/**
 * Decides whether the coefficients that one thread has rounded to integers can be trusted. Each must be close to an
 * integer, and small enough for a double to show that.
 */
final class RoundOffCheck {
    /**
     * The largest accepted distance from an integer. Errors scatter around zero, so long before one passes 0.5 and
     * rounds to the wrong integer, many pass this. It is below the customary 0.4 because the largest coefficients have
     * only three bits after the point.
     */
    private static final double MAX_ROUND_OFF = 0.3;

    /**
     * The largest accepted coefficient / base², which is about what a coefficient carries into the limb after next.
     * That carry is not passed on, so this bound keeps limbs within {@link Limbs#MAX_MAGNITUDE}.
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

    /** Whether every coefficient so far was within the limits. A NaN fails. */
    boolean passes() {
        return roundOff <= MAX_ROUND_OFF
                && largestCoefficient <= Math.min(MAX_COEFFICIENT, MAX_SECOND_CARRY * base * base);
    }
}
