package dev.factorial.summary;

import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.factorial.modular.FactorialPowers;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** @deprecated Use {@link PowerProduct}, and {@link Described#of} for its summary. */
@Deprecated
public record Quotient(BigInteger twos, BigInteger top, List<BigInteger> bottom) {
    public Quotient {
        bottom = bottom.stream().sorted(Comparator.reverseOrder()).toList();
    }

    public static Quotient of(BigInteger top, BigInteger... bottom) {
        return new Quotient(ZERO, top, List.of(bottom));
    }

    public Quotient timesTwoToThe(BigInteger exponent) {
        return new Quotient(twos.add(exponent), top, bottom);
    }

    public double logarithmBound() {
        return form().logarithmBound();
    }

    public IntUnaryOperator exponents() {
        return form().exponents();
    }

    public BigInteger digitCount(int base) {
        return Described.of(form()).digitCount(base);
    }

    public Summary summary() {
        return Described.of(form()).summary();
    }

    public FactorialPowers powers() {
        return new FactorialPowers(top, bottom, twos);
    }

    public Remainder remainder(long m) {
        return Remainder.of(RemainderPlanner.plain(m).ofProduct(form()));
    }

    private PowerProduct form() {
        return PowerProduct.ofFactorials(top, bottom.toArray(BigInteger[]::new)).times(PowerProduct.ofPower(TWO, twos));
    }
}
