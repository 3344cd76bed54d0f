package dev.factorial.modular;

import static java.math.BigInteger.TWO;

import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.List;

/** @deprecated Use {@link PowerProduct}. */
@Deprecated
public record FactorialPowers(BigInteger top, List<BigInteger> bottom, BigInteger twos) {
    public BigInteger exponentOf(long p) {
        return form().exponentOf(p);
    }

    PowerProduct form() {
        return PowerProduct.ofFactorials(top, bottom.toArray(BigInteger[]::new)).times(PowerProduct.ofPower(TWO, twos));
    }
}
