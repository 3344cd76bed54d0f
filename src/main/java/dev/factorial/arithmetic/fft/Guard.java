package dev.factorial.arithmetic.fft;

/** Watches the coefficients that one thread turns into limbs, for signs that they were not exact. */
final class Guard {
    /**
     * Errors scatter around zero, so long before one passes 0.5 and rounds to the wrong integer, many pass this. Of the
     * usual 0.4 we give up a little, because the largest coefficients have only three bits after the point.
     */
    private static final double MAX_ROUND_OFF = 0.3;

    /**
     * Bounds a coefficient divided by base². That keeps limbs within their magnitude, and coefficients below 2^50:
     * past 2^52 every double is an integer, and would show no round-off however wrong it was.
     */
    private static final double MAX_SECOND_CARRY = Limbs.MAX_MAGNITUDE / 2.0;

    private final int base;
    private double roundOff;
    private double secondCarry;

    Guard(int base) {
        this.base = base;
    }

    int base() {
        return base;
    }

    void observe(double distanceFromInteger, double carryPastNextLimb) {
        roundOff = Math.max(roundOff, distanceFromInteger);
        secondCarry = Math.max(secondCarry, carryPastNextLimb);
    }

    double roundOff() {
        return roundOff;
    }

    /** False also after a NaN. */
    boolean isSatisfied() {
        return roundOff <= MAX_ROUND_OFF && secondCarry <= MAX_SECOND_CARRY;
    }
}
