package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** How long a {@link PowerProduct} is as it stands, and the plain ways to multiply a short one out. */
final class Forms {
    static final PowerProduct EMPTY = new PowerProduct(List.of(), List.of());

    /** A run of up to this many terms is multiplied out in any kind of number, which costs less than any other method. */
    static final int FEW_TERMS = 64;

    private Forms() {}

    /** Of its magnitude, which must not be 0. */
    static PowerProduct of(Rational number) {
        return number.isTrivial()
                ? EMPTY
                : new PowerProduct(
                        List.of(),
                        List.of(
                                new Power(number.numerator().abs(), ONE),
                                new Power(number.denominator(), ONE.negate())));
    }

    /** Of all that stands above and below the line, once the factorials' terms have cancelled. */
    static double bits(PowerProduct form) {
        double bits = 0;
        for (Run run : form.runs()) {
            bits += run.count().doubleValue()
                    * run.high().bitLength()
                    * Math.abs(run.exponent().doubleValue());
        }
        for (Power power : form.integers()) {
            bits += power.base().subtract(ONE).bitLength()
                    * Math.abs(power.exponent().doubleValue());
        }
        return bits;
    }

    /** The factorials' terms that do not cancel, on both sides. */
    static double terms(PowerProduct form) {
        double terms = 0;
        for (Run run : form.runs()) {
            terms += run.count().doubleValue();
        }
        return terms;
    }

    /** The same value as powers of integers, with each run multiplied out. */
    static List<Power> powers(PowerProduct form) {
        List<Power> powers = new ArrayList<>(form.integers());
        for (Run run : form.runs()) {
            powers.add(new Power(product(run.low(), run.count().intValueExact()), run.exponent()));
        }
        return powers;
    }

    private static BigInteger product(BigInteger below, int count) {
        return count == 1
                ? below.add(ONE)
                : product(below, count / 2)
                        .multiply(product(below.add(BigInteger.valueOf(count / 2)), count - count / 2));
    }

    /** The product of those above the line, for the sign 1, or of those below it. */
    static BigInteger side(List<Power> powers, int sign) {
        BigInteger side = ONE;
        for (Power power : powers) {
            if (power.exponent().signum() == sign) {
                int times = sign * power.times();
                side = side.multiply(times == 1 ? power.base() : power.base().pow(times));
            }
        }
        return side;
    }

    /**
     * The same value with integers that are pairwise coprime, so that 4ⁿ cancels 2²ⁿ. If two bases share g, their powers
     * become those of g and of what is left of each.
     */
    static PowerProduct withCoprimeIntegers(PowerProduct form, Context context) {
        boolean hasFewTerms = terms(form) <= FEW_TERMS;
        Deque<Power> left = new ArrayDeque<>(hasFewTerms ? powers(form) : form.integers());
        List<Power> coprime = new ArrayList<>();
        while (!left.isEmpty()) {
            Power next = left.pop();
            for (int index = 0; index < coprime.size() && !next.base().equals(ONE); index++) {
                Power other = coprime.get(index);
                context.spend(Costs.ofGcd(next.base().bitLength(), other.base().bitLength()));
                BigInteger shared = Gcd.of(next.base(), other.base());
                if (!shared.equals(ONE)) {
                    coprime.remove(index);
                    left.push(new Power(next.base().divide(shared), next.exponent()));
                    left.push(new Power(other.base().divide(shared), other.exponent()));
                    left.push(new Power(shared, next.exponent().add(other.exponent())));
                    next = new Power(ONE, ZERO);
                }
            }
            if (!next.base().equals(ONE) && next.exponent().signum() != 0) {
                coprime.add(next);
            }
        }
        return new PowerProduct(hasFewTerms ? List.of() : form.factorials(), coprime);
    }

    /** The natural logarithm of a positive number of any length, to a double's precision. */
    static double ln(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - Long.SIZE);
        return Math.log(number.shiftRight(shift).doubleValue()) + shift * Math.log(2);
    }
}
