package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.factorial.modular.SubfactorialRemainder;
import dev.factorial.primes.PowerProduct;
import dev.factorial.real.Ball;
import java.math.BigInteger;

/**
 * The subfactorial !n, for any n but 1, described without being computed. It differs from n!/e by less than 1/(n + 1):
 * !4 = 9, and 24/e = 8.83. That difference is part of the logarithm's error, so a short value is computed instead.
 */
public final class Derangements extends Described {
    private final BigInteger n;

    public Derangements(BigInteger n) {
        this.n = n;
    }

    @Override
    public double logarithmBound() {
        return PowerProduct.ofFactorials(n).logarithmBound() - 1 + 1 / (n.doubleValue() + 1);
    }

    /** ln n! − 1 is off by less than 2e / n!. With n! taken from its bound, which is under a tenth too high, 8 / n! covers that. */
    @Override
    public Ball ln(int bits) {
        long bitsOfFactorial = (long) (PowerProduct.ofFactorials(n).logarithmBound() / Math.log(2));
        Ball one = Ball.of(ONE, bits);
        return Progression.upTo(n)
                .ln(bits)
                .minus(one)
                .withRestUpTo(one.timesTwoToThe(BigInteger.valueOf(3 - bitsOfFactorial)));
    }

    /** Any 5w consecutive numbers multiply to a multiple of 10^w, so that many terms give the last w digits. */
    @Override
    Ending ending() {
        for (int width = 2 * Summary.DIGITS; ; width *= 2) {
            BigInteger last = SubfactorialRemainder.ofFewTerms(n, 5 * width, TEN.pow(width));
            if (last.mod(TEN.pow(width - Summary.DIGITS)).signum() != 0) {
                return Ending.of(last);
            }
        }
    }

    @Override
    public BigInteger value() {
        BigInteger value = ONE;
        for (int k = 1; k <= n.intValueExact(); k++) {
            value = value.multiply(BigInteger.valueOf(k)).add(k % 2 == 0 ? ONE : ONE.negate());
        }
        return value;
    }
}
