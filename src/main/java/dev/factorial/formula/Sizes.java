package dev.factorial.formula;

import dev.factorial.algorithm.LastSquare;
import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Residue;
import dev.factorial.formula.Term.Series;
import dev.factorial.formula.Term.Sum;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.List;

/**
 * How long a term's exact value is. For a term with no range that is a bound. A range is judged by a few of its terms, so
 * whoever evaluates one must also watch the lengths that really come.
 */
final class Sizes {
    /** A factorial's terms are seldom longer than this many times what is left of them in a quotient. */
    static final int MOST_OVERESTIMATE = 32;

    /** In a sum, a term adds about this to the common denominator's logarithm: in that of 1/k³, exactly so. */
    private static final double NEW_IN_A_DENOMINATOR = 3;

    /** The floor of a real number is never longer than the precision goes. */
    private static final Size OF_A_REAL_FLOOR = new Size(6000, 0, false, false);

    private static final Size OF_A_REAL = new Size(0, 0, true, false);

    private final Context context;
    private int depth;

    /** The natural logarithms of the numerator and the denominator, or more. */
    record Size(double above, double below, boolean isReal, boolean hasRange) {
        double bits() {
            return (above + below) / Math.log(2);
        }

        Size times(Size other) {
            return new Size(
                    above + other.above, below + other.below, isReal || other.isReal, hasRange || other.hasRange);
        }

        Size plus(Size other) {
            double most = Math.max(above + other.below, other.above + below) + Math.log(2);
            return new Size(most, below + other.below, isReal || other.isReal, hasRange || other.hasRange);
        }

        Size toThe(double exponent) {
            double times = Math.min(Math.abs(exponent), Double.MAX_VALUE);
            return new Size(
                    (exponent < 0 ? below : above) * times, (exponent < 0 ? above : below) * times, isReal, hasRange);
        }
    }

    Sizes(Context context) {
        this.context = context;
    }

    Size of(Term term) {
        context.spend(Costs.OF_A_STEP / 4);
        if (term instanceof Rational number) {
            return new Size(
                    number.signum() == 0 ? 0 : Forms.ln(number.numerator().abs()),
                    Forms.ln(number.denominator()),
                    false,
                    false);
        } else if (term instanceof Product product) {
            Size size = product.coefficient().signum() == 0
                    ? of(Rational.ZERO)
                    : ofForm(product.numbers(), product.isWhole());
            for (Factor factor : product.others()) {
                size = size.times(of(factor.base()).toThe(factor.exponent().doubleValue()));
            }
            return size;
        } else if (term instanceof Sum sum) {
            return sum.terms().stream().map(this::of).reduce(Size::plus).orElseThrow();
        } else if (term instanceof Member member) {
            return new Size(member.expression().logarithmBound(), 0, false, false);
        } else if (term instanceof Series series) {
            return ofSeries(series);
        } else if (term instanceof Residue residue) {
            return of(Rational.of(residue.modulus()));
        } else if (term instanceof Floor floor) {
            Size size = of(floor.argument());
            return size.isReal || size.below > LongValues.MAX_DIVISOR_LOGARITHM
                    ? new Size(
                            size.isReal
                                    ? OF_A_REAL_FLOOR.above
                                    : Math.min(size.above + 1, ExactValues.MAX_BITS * Math.log(2)),
                            0,
                            false,
                            true)
                    : new Size(size.above + 1, 0, false, size.hasRange);
        }
        return OF_A_REAL;
    }

    Size ofForm(PowerProduct form, boolean isWhole) {
        double logarithm = form.logarithmBound();
        if (isWhole || (Forms.bits(form) > Algebra.SHORT_BITS && Wholeness.isKnown(form, context))) {
            return new Size(
                    Double.isNaN(logarithm) ? Double.POSITIVE_INFINITY : Math.max(0, logarithm), 0, false, false);
        }
        PowerProduct factorials = new PowerProduct(form.factorials(), List.of());
        PowerProduct inverse = factorials.toThe(BigInteger.ONE.negate());
        double below = Math.min(denominatorOf(factorials), denominatorOf(inverse) + inverse.logarithmBound());
        below = Math.max(0, below);
        Size size = new Size(Math.max(0, factorials.logarithmBound() + below), below, false, false);
        for (Power power : form.integers()) {
            size = size.times(new Size(Forms.ln(power.base()), 0, false, false)
                    .toThe(power.exponent().doubleValue()));
        }
        return Double.isNaN(size.bits())
                ? new Size(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false, false)
                : size;
    }

    /**
     * If the bases above the line add up to at least those below, then in Legendre's formula each power of a prime loses
     * less than one for each factorial above the line.
     */
    private double denominatorOf(PowerProduct factorials) {
        if (Forms.bits(factorials) > Algebra.SHORT_BITS && Wholeness.isKnown(factorials, context)) {
            return 0;
        }
        double terms = 0;
        for (Run run : factorials.runs()) {
            terms += run.count().doubleValue()
                    * Forms.ln(run.high())
                    * Math.max(0, -run.exponent().doubleValue());
        }
        BigInteger balance = BigInteger.ZERO;
        double above = 0;
        for (Power power : factorials.factorials()) {
            balance = balance.add(power.base().multiply(power.exponent()));
            above += Math.max(0, power.exponent().doubleValue());
        }
        double ofPrimes =
                above * LastSquare.ALL_PRIMES * factorials.largestBase().doubleValue();
        return balance.signum() >= 0 ? Math.min(terms, ofPrimes) : terms;
    }

    private Size ofSeries(Series series) {
        double above = 0;
        double below = 0;
        boolean isReal = false;
        long[] samples = samples(series, depth++);
        for (long index : samples) {
            Size size = of(series.at(index, context));
            above = Math.max(above, size.above);
            below = Math.max(below, size.below);
            isReal |= size.isReal;
        }
        depth--;
        double count = (double) series.count();
        double common = below + (count - 1) * Math.min(below, NEW_IN_A_DENOMINATOR);
        return series.isSum()
                ? new Size(above + common - below + Math.log(count), common, isReal, true)
                : new Size(above * count, below * count, isReal, true);
    }

    /** Both ends and some between, of either parity. Inner ranges get fewer, or the samples would multiply. */
    static long[] samples(Series series, int depth) {
        int count = (int) Math.min(series.count(), depth == 0 ? 7 : depth <= 2 ? 3 : 1);
        long[] samples = new long[count];
        for (int index = 0; index < count; index++) {
            samples[index] = count == 1 ? series.count() / 2 : (series.count() - 1) * index / (count - 1);
            samples[index] +=
                    index > 0 && index < count - 1 && series.count() > 2L * count ? (samples[index] + index) % 2 : 0;
        }
        return samples;
    }
}
