package dev.factorial.summary;

import static java.math.BigInteger.ZERO;

import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.List;

/**
 * The whole number top! / (b₁! · b₂! · …), described without being computed.
 *
 * @param top from 0 to {@link Summary#MAX_N}
 * @param bottom numbers from 0 up that add up to at most {@code top}, which makes the quotient whole
 * @deprecated Use {@link PowerProduct} and {@link Described#of}, which also describe Catalan numbers and double factorials.
 */
@Deprecated
public record FactorialQuotient(BigInteger top, List<BigInteger> bottom) {

    public FactorialQuotient {
        bottom = List.copyOf(bottom);
        if (top.signum() < 0 || top.compareTo(Summary.MAX_N) > 0) {
            throw new IllegalArgumentException("top must be from 0 to 10^100: " + top);
        }
        if (bottom.stream().anyMatch(b -> b.signum() < 0)
                || bottom.stream().reduce(ZERO, BigInteger::add).compareTo(top) > 0) {
            throw new IllegalArgumentException("bottom must not be negative or add up to more than top: " + bottom);
        }
    }

    /** Describes n!. */
    public static FactorialQuotient factorial(BigInteger n) {
        return new FactorialQuotient(n, List.of());
    }

    /** Describes n≀ = n! / ⌊n/2⌋!². */
    public static FactorialQuotient swing(BigInteger n) {
        BigInteger half = n.shiftRight(1);
        return new FactorialQuotient(n, List.of(half, half));
    }

    /** The exact number of digits in a base from 2 to 36. */
    public BigInteger digitCount(int base) {
        return new Quotient(ZERO, top, bottom).digitCount(base);
    }

    /** Both ends of the decimal value, and its length. */
    public Summary summary() {
        return new Quotient(ZERO, top, bottom).summary();
    }
}
