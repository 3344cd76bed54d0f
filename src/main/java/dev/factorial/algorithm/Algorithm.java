package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import java.util.Locale;

/** The ways to compute a factorial. The slow ones have a largest n, which keeps a request within a minute. */
public enum Algorithm {
    AUTO(Integer.MAX_VALUE),
    PRIME_SWING(Integer.MAX_VALUE),
    BINARY_SPLIT(100_000_000),
    PRIME_POWERS(Integer.MAX_VALUE),
    PRODUCT_TREE(100_000_000),
    SEQUENTIAL(400_000);

    private final int maxN;
    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Algorithm(int maxN) {
        this.maxN = maxN;
    }

    public int maxN() {
        return maxN;
    }

    /** The name in the API, such as {@code prime-swing}. */
    public String label() {
        return label;
    }

    /** n! without its trailing zeros, which {@code extracted} counts. */
    Natural factorial(int n, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        return switch (this) {
            case AUTO -> DoubleSwing.factorial(n, extracted, primes, arithmetic);
            case PRIME_SWING -> PrimeSwing.factorial(n, extracted, primes, arithmetic);
            case BINARY_SPLIT -> BinarySplit.factorial(n, extracted, arithmetic);
            case PRIME_POWERS ->
                PrimePowers.product(n, p -> Exponents.inFactorial(n, p), extracted, primes, arithmetic);
            case PRODUCT_TREE -> RangeHalving.factorial(n, extracted, arithmetic);
            case SEQUENTIAL -> Sequential.factorial(n, extracted, arithmetic);
        };
    }
}
