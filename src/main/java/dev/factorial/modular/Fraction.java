package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;

/** A running product of powers of either sign, which divides only once. */
final class Fraction {
    private final Modulus modulus;
    private long above = 1;
    private long below = 1;

    Fraction(Modulus modulus) {
        this.modulus = modulus;
    }

    void times(long base, long exponent) {
        long power = Math.abs(exponent) == 1 ? base : modulus.power(base, Math.abs(exponent));
        if (exponent > 0) {
            above = modulus.multiply(above, power);
        } else {
            below = modulus.multiply(below, power);
        }
    }

    long value(boolean negated) {
        return modulus.divide(negated ? -above : above, below);
    }
}
