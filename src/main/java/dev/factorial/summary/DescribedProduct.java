package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import dev.factorial.real.Ball;
import dev.factorial.real.Elementary;
import java.math.BigInteger;
import java.util.OptionalLong;

/** A {@link PowerProduct} that is a whole number, described without being computed. */
class DescribedProduct extends Described {
    private final PowerProduct product;

    DescribedProduct(PowerProduct product) {
        this.product = product;
    }

    @Override
    public double logarithmBound() {
        return product.logarithmBound();
    }

    @Override
    public Ball ln(int bits) {
        Ball ln = Ball.of(ZERO, bits);
        for (Power power : product.factorials()) {
            int fine = bits + power.exponent().bitLength();
            ln = ln.plus(Progression.upTo(power.base()).ln(fine).times(power.exponent()));
        }
        for (Power power : product.integers()) {
            int fine = bits + power.exponent().bitLength() + Integer.SIZE;
            ln = ln.plus(Elementary.ln(power.base(), fine).times(power.exponent()));
        }
        return ln;
    }

    @Override
    OptionalLong floorOfLogByDoubles(int base) {
        RoughLogarithm ln = new RoughLogarithm();
        product.factorials()
                .forEach(power -> ln.addProgression(
                        1, 1, power.base().doubleValue(), power.exponent().doubleValue()));
        product.integers()
                .forEach(power -> ln.addNumber(
                        power.base().doubleValue(), power.exponent().doubleValue()));
        return ln.floorIn(base);
    }

    @Override
    Ending ending() {
        return Ending.of(product);
    }

    @Override
    public BigInteger value() {
        return side(1).divide(side(-1));
    }

    /** What stands above the line, for the sign 1, or below it. */
    private BigInteger side(int sign) {
        BigInteger side = ONE;
        for (Run run : product.runs()) {
            if (run.exponent().signum() == sign) {
                BigInteger terms = new Progression(run.low().add(ONE), ONE, run.count()).product();
                side = side.multiply(terms.pow(sign * run.exponent().intValueExact()));
            }
        }
        for (Power power : product.integers()) {
            side = side.multiply(power.base().pow(Math.max(0, sign * power.times())));
        }
        return side;
    }
}
