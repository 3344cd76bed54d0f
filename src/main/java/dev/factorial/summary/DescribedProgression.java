package dev.factorial.summary;

import dev.factorial.primes.PowerProduct;
import dev.factorial.real.Ball;
import java.math.BigInteger;
import java.util.OptionalLong;

/** The product of evenly spaced terms that all fit an int, described without being computed. */
final class DescribedProgression extends Described {
    private final Progression terms;

    DescribedProgression(Progression terms) {
        this.terms = terms;
    }

    @Override
    public double logarithmBound() {
        return terms.logarithmBound();
    }

    @Override
    public Ball ln(int bits) {
        return terms.ln(bits);
    }

    @Override
    OptionalLong floorOfLogByDoubles(int base) {
        RoughLogarithm ln = new RoughLogarithm();
        ln.addProgression(
                terms.first().doubleValue(),
                terms.step().doubleValue(),
                terms.count().doubleValue(),
                1);
        return ln.floorIn(base);
    }

    @Override
    Ending ending() {
        return terms.isFactorial() ? Ending.of(PowerProduct.ofFactorials(terms.count())) : Ending.of(terms);
    }

    @Override
    public BigInteger value() {
        return terms.product();
    }
}
