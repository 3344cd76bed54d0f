package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.modular.Ending;
import dev.factorial.modular.FactorialPowers;
import dev.factorial.primes.Exponents;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The whole number 2^twos · top! / (b₁! · b₂! · …), described without being computed. */
public record Quotient(BigInteger twos, BigInteger top, List<BigInteger> bottom) {
    /**
     * Up to this many digits, multiplying is no slower than a logarithm. This also keeps from {@link Magnitude} the
     * round values that no precision settles, such as 3! in base 6. A longer value is a multiple either of 37!, whose
     * primes no base and no 20 digits hold, or of a binomial of over 950 digits. That has no prime power above its top,
     * so the three primes that a base can have make up at most 303 of those digits.
     */
    static final int MAX_EXACT_DIGITS = 1000;

    public Quotient {
        bottom = bottom.size() < 2
                ? List.copyOf(bottom)
                : bottom.stream().sorted(Comparator.reverseOrder()).toList();
    }

    public static Quotient of(BigInteger top, BigInteger... bottom) {
        return new Quotient(ZERO, top, List.of(bottom));
    }

    public Quotient timesTwoToThe(BigInteger exponent) {
        return new Quotient(twos.add(exponent), top, bottom);
    }

    /**
     * The natural logarithm, or slightly more. With s(x) = (x + ½) ln x − x, ln x! − s(x) falls from 1 to ln √(2π), so
     * s(top) − s(b) bounds ln(top! / b!). It is rearranged so that nothing large cancels when b is near top.
     */
    public double logarithmBound() {
        double largest = Math.max(1, largestBottom().doubleValue());
        double count = top.subtract(largestBottom().max(ONE)).max(ZERO).doubleValue();
        double gross = count * Math.log(largest + count) + (largest + 0.5) * Math.log1p(count / largest) - count;
        double net = gross + twos.doubleValue() * Math.log(2);
        for (BigInteger b : otherBottoms()) {
            double x = Math.max(1, b.doubleValue());
            net -= (x + 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2;
        }
        return net + gross * 1e-12;
    }

    /** How often each prime divides the value, by Legendre's formula. The top must fit an int. */
    public IntUnaryOperator exponents() {
        int above = top.intValueExact();
        int[] below = bottom.stream().mapToInt(BigInteger::intValueExact).toArray();
        int extraTwos = twos.intValueExact();
        return prime -> {
            int exponent = Exponents.inFactorial(above, prime) + (prime == 2 ? extraTwos : 0);
            for (int b : below) {
                exponent -= Exponents.inFactorial(b, prime);
            }
            return exponent;
        };
    }

    /** The exact number of digits in a base from 2 to 36. */
    public BigInteger digitCount(int base) {
        if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
            throw new IllegalArgumentException("base must be from 2 to 36: " + base);
        }
        return isShort() ? BigInteger.valueOf(value().toString(base).length()) : Magnitude.digitCount(this, base);
    }

    /** Both ends of the decimal value, and its length. */
    public Summary summary() {
        Magnitude magnitude = isShort() ? Magnitude.of(value()) : Magnitude.of(this);
        Ending ending = Ending.of(powers());
        return new Summary(
                magnitude.digitCount(),
                ending.zeros(),
                magnitude.leadingDigits(),
                ending.digits(magnitude.digitCount()));
    }

    public FactorialPowers powers() {
        return new FactorialPowers(factorials(), twos);
    }

    /** @deprecated Use {@link FactorialPowers#modulo}. */
    @Deprecated
    public Remainder remainder(long m) {
        return Remainder.of(powers().modulo(m));
    }

    /** Each factorial's argument, with its exponent, which is negative below the line. */
    Map<BigInteger, Integer> factorials() {
        Map<BigInteger, Integer> counts = new HashMap<>(Map.of(top, 1));
        bottom.forEach(b -> counts.merge(b, -1, Integer::sum));
        return counts;
    }

    private boolean isShort() {
        return logarithmBound() <= MAX_EXACT_DIGITS * Math.log(10);
    }

    private BigInteger largestBottom() {
        return bottom.isEmpty() ? ZERO : bottom.get(0);
    }

    private List<BigInteger> otherBottoms() {
        return bottom.subList(Math.min(1, bottom.size()), bottom.size());
    }

    /** Cancels the largest factorial of the bottom first: 7! / (4! · 3!) = 5 · 6 · 7 / 3!. */
    private BigInteger value() {
        BigInteger value = product(largestBottom(), top).shiftLeft(Math.max(0, twos.intValueExact()));
        for (BigInteger b : otherBottoms()) {
            value = value.divide(product(ZERO, b));
        }
        return value.shiftRight(Math.max(0, -twos.intValueExact()));
    }

    /** (above + 1) · (above + 2) ⋯ last. */
    static BigInteger product(BigInteger above, BigInteger last) {
        BigInteger product = ONE;
        for (BigInteger k = last; k.compareTo(above) > 0; k = k.subtract(ONE)) {
            product = product.multiply(k);
        }
        return product;
    }
}
