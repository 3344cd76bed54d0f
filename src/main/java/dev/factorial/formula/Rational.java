package dev.factorial.formula;

import java.math.BigInteger;

/** A fraction in lowest terms, with a positive denominator. */
record Rational(BigInteger numerator, BigInteger denominator) implements Term {
    static final Rational ZERO = of(BigInteger.ZERO);
    static final Rational ONE = of(BigInteger.ONE);
    static final Rational MINUS_ONE = ONE.negated();
    static final Rational HALF = new Rational(BigInteger.ONE, BigInteger.TWO);

    static Rational of(BigInteger whole) {
        return new Rational(whole, BigInteger.ONE);
    }

    /** For a positive denominator. */
    static Rational reduced(BigInteger numerator, BigInteger denominator) {
        BigInteger common = Gcd.of(numerator, denominator);
        return new Rational(over(numerator, common), over(denominator, common));
    }

    boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    int signum() {
        return numerator.signum();
    }

    int bits() {
        return numerator.bitLength() + denominator.bitLength() - 1;
    }

    Rational negated() {
        return new Rational(numerator.negate(), denominator);
    }

    /** Only a divisor that the denominators share can cancel. */
    Rational plus(Rational other) {
        if (isWhole() && other.isWhole()) {
            return of(numerator.add(other.numerator));
        }
        BigInteger shared = Gcd.of(denominator, other.denominator);
        BigInteger own = over(denominator, shared);
        BigInteger sum = numerator.multiply(over(other.denominator, shared)).add(other.numerator.multiply(own));
        BigInteger common = Gcd.of(sum, shared);
        return sum.signum() == 0
                ? ZERO
                : new Rational(over(sum, common), own.multiply(over(other.denominator, common)));
    }

    Rational times(Rational other) {
        if (signum() == 0 || other.signum() == 0) {
            return ZERO;
        }
        BigInteger one = Gcd.of(numerator, other.denominator);
        BigInteger two = Gcd.of(other.numerator, denominator);
        return new Rational(
                over(numerator, one).multiply(over(other.numerator, two)),
                over(denominator, two).multiply(over(other.denominator, one)));
    }

    /** Whether it is 0, 1 or −1, whose powers are short whatever the exponent. */
    boolean isTrivial() {
        return isWhole() && numerator.abs().bitLength() <= 1;
    }

    /** The power must be short enough to hold, and of 0 the exponent must not be negative. */
    Rational toThe(BigInteger exponent) {
        if (isTrivial()) {
            return exponent.signum() == 0 || (signum() < 0 && !exponent.testBit(0)) ? ONE : this;
        }
        int times = exponent.abs().intValueExact();
        BigInteger above = numerator.pow(times);
        BigInteger below = denominator.pow(times);
        return exponent.signum() >= 0
                ? new Rational(above, below)
                : new Rational(above.signum() < 0 ? below.negate() : below, above.abs());
    }

    BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    private static BigInteger over(BigInteger number, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? number : number.divide(divisor);
    }
}
