package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;

/**
 * The whole number top! / (b₁! · b₂! · …), described without being computed.
 *
 * @param top from 0 to {@link Summary#MAX_N}
 * @param bottom numbers from 0 up that add up to at most {@code top}, which makes the quotient whole
 */
public record FactorialQuotient(BigInteger top, List<BigInteger> bottom) {

    /**
     * Up to this many factors, multiplying them is no slower than a logarithm. This also keeps from {@link Magnitude}
     * the round values that no precision settles, such as 3! in base 6: a longer quotient is a multiple of a binomial
     * C(top, k) that has no prime power above top, and is far too large to consist of the few primes of a base.
     */
    static final int MAX_EXACT_FACTORS = 1000;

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
        if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
            throw new IllegalArgumentException("base must be from 2 to 36: " + base);
        }
        return hasFewFactors() ? BigInteger.valueOf(value().toString(base).length()) : Magnitude.digitCount(this, base);
    }

    /** Both ends of the decimal value, and its length. */
    public Summary summary() {
        Magnitude magnitude = hasFewFactors() ? Magnitude.of(value()) : Magnitude.of(this);
        Ending ending = Ending.of(this);
        return new Summary(
                magnitude.digitCount(),
                ending.zeros(),
                magnitude.leadingDigits(),
                ending.digits(magnitude.digitCount()));
    }

    private boolean hasFewFactors() {
        return top.subtract(largestBottom()).compareTo(BigInteger.valueOf(MAX_EXACT_FACTORS)) <= 0;
    }

    private BigInteger largestBottom() {
        return bottom.stream().reduce(ZERO, BigInteger::max);
    }

    /** Cancels the largest factorial of the bottom first: 7! / (4! · 3!) = 5 · 6 · 7 / 3!. */
    private BigInteger value() {
        List<BigInteger> rising = bottom.stream().sorted().toList();
        BigInteger value = product(largestBottom(), top);
        for (int i = 0; i < rising.size() - 1; i++) {
            value = value.divide(product(ZERO, rising.get(i)));
        }
        return value;
    }

    private static BigInteger product(BigInteger above, BigInteger last) {
        BigInteger product = ONE;
        for (BigInteger k = last; k.compareTo(above) > 0; k = k.subtract(ONE)) {
            product = product.multiply(k);
        }
        return product;
    }
}
