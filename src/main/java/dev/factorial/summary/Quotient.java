package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.modular.FactorialPowers;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.BandedExponents;
import dev.factorial.primes.Exponents;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The whole number 2^twos · top! / (b₁! · b₂! · …), described without being computed. */
public record Quotient(BigInteger twos, BigInteger top, List<BigInteger> bottom) {
    public Quotient {
        BigInteger[] falling = bottom.toArray(new BigInteger[0]);
        Arrays.sort(falling, Comparator.reverseOrder());
        bottom = List.of(falling);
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
        return new BandedExponents() {
            @Override
            public int applyAsInt(int prime) {
                return Exponents.inFactorial(above, prime)
                        + (prime == 2 ? extraTwos : 0)
                        - Exponents.inFactorials(below, prime);
            }

            @Override
            public int endOfBand(int prime) {
                int end = prime == 2 ? prime : Exponents.endOfBand(above, prime);
                for (int i = 0; i < below.length && below[i] >= prime; i++) {
                    end = Math.min(end, Exponents.endOfBand(below[i], prime));
                }
                return end;
            }
        };
    }

    /** The exact number of digits in a base from 2 to 36. */
    public BigInteger digitCount(int base) {
        return description().digitCount(base);
    }

    /** Both ends of the decimal value, and its length. */
    public Summary summary() {
        return description().summary();
    }

    Description description() {
        Map<Progression, Integer> progressions = new HashMap<>();
        factorials().forEach((n, exponent) -> progressions.put(Progression.upTo(n), exponent));
        return new Description(new Powers(twos, progressions), logarithmBound(), this::value);
    }

    public FactorialPowers powers() {
        return new FactorialPowers(top, bottom, twos);
    }

    /** @deprecated Use {@link RemainderPlanner#ofQuotient}. */
    @Deprecated
    public Remainder remainder(long m) {
        return Remainder.of(RemainderPlanner.plain(m).ofQuotient(powers()));
    }

    /** Each factorial's argument, with its exponent, which is negative below the line. */
    private Map<BigInteger, Integer> factorials() {
        Map<BigInteger, Integer> counts = new HashMap<>(Map.of(top, 1));
        bottom.forEach(b -> counts.merge(b, -1, Integer::sum));
        return counts;
    }

    private BigInteger largestBottom() {
        return bottom.isEmpty() ? ZERO : bottom.get(0);
    }

    private List<BigInteger> otherBottoms() {
        return bottom.subList(Math.min(1, bottom.size()), bottom.size());
    }

    /** Cancels the largest factorial of the bottom first: 7! / (4! · 3!) = 5 · 6 · 7 / 3!. */
    private BigInteger value() {
        Progression uncancelled = new Progression(
                largestBottom().add(ONE), ONE, top.subtract(largestBottom()).max(ZERO));
        BigInteger value = uncancelled.product().shiftLeft(Math.max(0, twos.intValueExact()));
        for (BigInteger b : otherBottoms()) {
            value = value.divide(Progression.upTo(b).product());
        }
        return value.shiftRight(Math.max(0, -twos.intValueExact()));
    }
}
