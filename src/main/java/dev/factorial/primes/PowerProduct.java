package dev.factorial.primes;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The one form of a product: factorials and integers, each with a whole exponent of either sign. C(10, 4) is
 * 10! · 6!⁻¹ · 4!⁻¹, and 9!! is 9! · 4!⁻¹ · 2⁻⁴. Multiplying two adds their exponents, so equal bases cancel before
 * anything is computed. The value is positive, and need not be whole.
 *
 * <p>In both lists the bases fall and are above 1, and no exponent is 0.
 */
public record PowerProduct(List<Power> factorials, List<Power> integers) {
    private static final Comparator<Power> FALLING = (a, b) -> b.base.compareTo(a.base);
    private static final BigInteger MINUS_ONE = ONE.negate();

    /** Covers the rounding of a sum of logarithms in doubles, as a share of its terms' magnitudes. */
    private static final double ROUNDING = 1e-12;

    /** An integer, or the factorial of one, with its exponent. */
    public record Power(BigInteger base, BigInteger exponent) {
        /** The exponent, where it must fit an int. */
        public int times() {
            return exponent.intValueExact();
        }
    }

    /** The terms above {@code low}, up to {@code high}, which all have this exponent. */
    public record Run(BigInteger low, BigInteger high, BigInteger exponent) {
        public BigInteger count() {
            return high.subtract(low);
        }

        /**
         * The logarithm of the run's power, or slightly more. With s(x) = (x + ½) ln x − x, ln x! − s(x) falls as x
         * grows, by less than 1/(12x) in all. The difference of two s is rearranged so that nothing large cancels.
         */
        private double logarithmBound() {
            double from = low.doubleValue();
            double count = count().doubleValue();
            double most = count * Math.log(from + count) + (from + 0.5) * Math.log1p(count / from) - count;
            double bound = exponent.signum() > 0 ? most * (1 + ROUNDING) : most * (1 - ROUNDING) - 1 / (12 * from);
            return exponent.doubleValue() * bound;
        }
    }

    /** Takes the powers in any order. No factorial's base may be negative, and no integer below 1. */
    public PowerProduct {
        factorials = collected(factorials, 0);
        integers = collected(integers, 1);
    }

    /** top! / (b₁! · b₂! ⋯). */
    public static PowerProduct ofFactorials(BigInteger top, BigInteger... bottom) {
        Power[] powers = new Power[1 + bottom.length];
        Arrays.setAll(powers, i -> i == 0 ? new Power(top, ONE) : new Power(bottom[i - 1], MINUS_ONE));
        return new PowerProduct(Arrays.asList(powers), List.of());
    }

    public static PowerProduct ofPower(BigInteger base, BigInteger exponent) {
        return new PowerProduct(List.of(), List.of(new Power(base, exponent)));
    }

    private static List<Power> collected(List<Power> powers, int leastSignum) {
        if (powers.isEmpty()) {
            return List.of();
        }
        Power[] sorted = powers.toArray(new Power[0]);
        Arrays.sort(sorted, FALLING);
        if (sorted[sorted.length - 1].base.signum() < leastSignum) {
            throw new IllegalArgumentException("a base is too small: " + powers);
        }
        int kept = 0;
        for (Power power : sorted) {
            boolean repeats = kept > 0 && sorted[kept - 1].base.equals(power.base);
            Power sum = repeats ? new Power(power.base, sorted[--kept].exponent.add(power.exponent)) : power;
            if (sum.exponent.signum() != 0 && sum.base.bitLength() > 1) {
                sorted[kept++] = sum;
            }
        }
        return List.of(kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept));
    }

    public PowerProduct times(PowerProduct other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new PowerProduct(joined(factorials, other.factorials), joined(integers, other.integers));
    }

    private static List<Power> joined(List<Power> one, List<Power> other) {
        List<Power> both = new ArrayList<>(one);
        both.addAll(other);
        return both;
    }

    /** Whether nothing is left in it, so that it is 1. */
    public boolean isEmpty() {
        return factorials.isEmpty() && integers.isEmpty();
    }

    public PowerProduct over(PowerProduct other) {
        return times(other.toThe(MINUS_ONE));
    }

    public PowerProduct toThe(BigInteger exponent) {
        return isEmpty() ? this : new PowerProduct(raised(factorials, exponent), raised(integers, exponent));
    }

    private static List<Power> raised(List<Power> powers, BigInteger exponent) {
        Power[] raised = new Power[powers.size()];
        Arrays.setAll(
                raised,
                i -> new Power(powers.get(i).base, powers.get(i).exponent.multiply(exponent)));
        return Arrays.asList(raised);
    }

    /** No prime of the value, above or below the line, is larger. */
    public BigInteger largestBase() {
        return baseAt(0, factorials).max(baseAt(0, integers));
    }

    private static BigInteger baseAt(int index, List<Power> powers) {
        return index < powers.size() ? powers.get(index).base : ONE;
    }

    /**
     * The factorials' terms that do not cancel, highest first. C(100, 3) has the runs 98 · 99 · 100 and (2 · 3)⁻¹.
     */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>(factorials.size());
        BigInteger exponent = ZERO;
        for (int i = 0; i < factorials.size(); i++) {
            exponent = exponent.add(factorials.get(i).exponent);
            if (exponent.signum() != 0) {
                runs.add(new Run(baseAt(i + 1, factorials), baseAt(i, factorials), exponent));
            }
        }
        return runs;
    }

    /** How many of the factorials' terms stand above the line. */
    public BigInteger termCount() {
        BigInteger count = ZERO;
        for (Run run : runs()) {
            if (run.exponent.signum() > 0) {
                count = count.add(run.count());
            }
        }
        return count;
    }

    /**
     * Whether it is n! over factorials whose bases add up to n at most. It is then the product of its highest
     * {@link #termCount} terms, over a divisor of that count's factorial.
     */
    public boolean dividesItsTopTerms() {
        if (factorials.isEmpty()
                || !integers.isEmpty()
                || !factorials.get(0).exponent.equals(ONE)) {
            return false;
        }
        BigInteger left = factorials.get(0).base;
        for (Power power : factorials.subList(1, factorials.size())) {
            if (power.exponent.signum() > 0) {
                return false;
            }
            left = left.add(power.base.multiply(power.exponent));
        }
        return left.signum() >= 0;
    }

    /** The natural logarithm, or slightly more. */
    public double logarithmBound() {
        double bound = 0;
        for (Run run : runs()) {
            bound += run.logarithmBound();
        }
        for (Power power : integers) {
            int shift = Math.max(0, power.base.bitLength() - Long.SIZE);
            double ofBase = Math.log(power.base.shiftRight(shift).doubleValue()) + shift * Math.log(2);
            bound += power.exponent.doubleValue() * ofBase * (1 + power.exponent.signum() * ROUNDING);
        }
        return bound;
    }

    /** How often the prime divides the value; negative if it divides the denominator. */
    public BigInteger exponentOf(long prime) {
        return Exponents.inProduct(this, BigInteger.valueOf(prime));
    }

    /** Like {@link #exponentOf}, and fast enough to ask of every prime. All bases and exponents must fit an int. */
    public BandedExponents exponents() {
        return new PowerExponents(this);
    }
}
