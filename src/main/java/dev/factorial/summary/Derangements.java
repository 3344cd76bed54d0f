package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.factorial.modular.SubfactorialRemainder;
import java.math.BigInteger;

/**
 * The subfactorial !n, for any n but 1, described without being computed. It differs from n!/e by less than 1/(n + 1):
 * !4 = 9, and 24/e = 8.83. That difference is part of the logarithm's error, so a short value is computed instead.
 */
public record Derangements(BigInteger n) {
    /** The natural logarithm, or slightly more. */
    public double logarithmBound() {
        return Quotient.of(n).logarithmBound() - 1 + 1 / (n.doubleValue() + 1);
    }

    /** The exact number of digits in a base from 2 to 36. */
    public BigInteger digitCount(int base) {
        return description().digitCount(base);
    }

    /** Both ends of the decimal value, and its length. */
    public Summary summary() {
        return description().summary();
    }

    private Description description() {
        Form form = new Form() {
            @Override
            public FixedPoint ln(int bits) {
                return Derangements.this.ln(bits);
            }

            @Override
            public Ending ending() {
                return Derangements.this.ending();
            }
        };
        return new Description(form, logarithmBound(), this::value);
    }

    /** ln n! − 1 is off by less than 2e / n!. With n! taken from its bound, which is under a tenth too high, 8 / n! covers that. */
    FixedPoint ln(int bits) {
        FixedPoint lnOfQuotient =
                Stirling.withBits(bits).ln(Progression.upTo(n)).minus(FixedPoint.of(ONE, bits));
        double error = Math.pow(2, bits + 3 - Quotient.of(n).logarithmBound() / Math.log(2));
        return lnOfQuotient.withRestUpTo(new FixedPoint(ONE, error, bits));
    }

    /** Any 5w consecutive numbers multiply to a multiple of 10^w, so that many terms give the last w digits. */
    private Ending ending() {
        for (int width = 2 * Summary.DIGITS; ; width *= 2) {
            BigInteger last = SubfactorialRemainder.ofFewTerms(n, 5 * width, TEN.pow(width));
            if (last.mod(TEN.pow(width - Summary.DIGITS)).signum() != 0) {
                return Ending.of(last);
            }
        }
    }

    private BigInteger value() {
        BigInteger value = ONE;
        for (int k = 1; k <= n.intValueExact(); k++) {
            value = value.multiply(BigInteger.valueOf(k)).add(k % 2 == 0 ? ONE : ONE.negate());
        }
        return value;
    }
}
