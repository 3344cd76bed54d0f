package dev.factorial.formula;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.Printed;
import dev.factorial.arithmetic.Radix;
import dev.factorial.formula.Outcome.Kind;
import dev.factorial.formula.Sizes.Size;
import dev.factorial.formula.Solution.LongNumbers;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.primes.PowerProduct;
import dev.factorial.real.Decimal;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Picks the way to a term's exact value.
 *
 * <ul>
 *   <li>A long whole product takes the method of a function's own route.
 *   <li>Any other long product is a {@link LongQuotient}.
 *   <li>A long sum whose denominators are short is found in {@link LongValues}.
 *   <li>All else is found in {@link ExactValues}, or rounded if it is not rational.
 * </ul>
 */
final class ExactAnswers {
    /** From here on the kernel is faster, and a value is checked. */
    private static final int LONG_BITS = 8192;

    /** About 110,000!, as for a function's value. */
    private static final double SMALL_LOGARITHM = 1.2e6;

    private static final double SMALL_COST = 4e7;

    /** As shares of the value: the operands of a sum or a product, their balanced copies, and the results that wait. */
    private static final int MOST_KEPT = 4;

    /** A range's length is only estimated, so it gets this many times the room. */
    private static final double ROOM_FOR_A_RANGE = 1.3;

    /** Each number of an exact fraction, with those that are made beside it. */
    private static final int BYTES_FOR_A_BIT = 8;

    private final Term term;
    private final int base;
    private final Context planning;
    private final Size size;

    ExactAnswers(Term term, int base, Context planning) {
        this.term = term;
        this.base = base;
        this.planning = planning;
        this.size = new Sizes(planning).of(term);
    }

    static Work rounded(Term term, int digits, Context planning) {
        Prices prices = Prices.rounded(planning, Rounding.bitsFor(digits));
        double cost = prices.of(term) + 2 * Costs.ofSeries(Rounding.bitsFor(digits));
        return Work.of(cost, prices.bytes(), digits + 24L, context -> roundedNow(term, digits, context));
    }

    static Outcome roundedNow(Term term, int digits, Context context) {
        Decimal decimal = Rounding.toDigits(term, new MathContext(digits, RoundingMode.HALF_EVEN), context);
        return new Outcome(
                decimal.mayBeExact() ? Kind.EXACT_DECIMAL : Kind.ROUNDED,
                Printed.of(decimal.toString()),
                null,
                null,
                null);
    }

    Work work() {
        if (size.isReal()) {
            requireDecimal(planning);
            return rounded(term, Solver.USUAL_DIGITS, planning);
        }
        Work onKernel = size.bits() > LONG_BITS ? onKernel() : null;
        return onKernel != null ? onKernel : inFractions();
    }

    private Work inFractions() {
        Prices prices = Prices.exact(planning);
        double bits = Math.min(size.bits(), 2.0 * ExactValues.MAX_BITS);
        double cost = prices.of(term) * (size.bits() > LONG_BITS ? 2 : 1) + 8 * Costs.ofProduct(bits, bits);
        long bytes = prices.bytes() + (bits > ExactValues.MAX_BITS / 4.0 ? (long) (BYTES_FOR_A_BIT * bits) : 0);
        return Work.of(cost, bytes, textBytes(bits * Math.log(2)), context -> {
            try {
                return printed(new ExactValues(context).of(term), context);
            } catch (Evaluator.NotRational later) {
                requireDecimal(context);
                return roundedNow(term, Solver.USUAL_DIGITS, context);
            }
        });
    }

    private Outcome printed(Rational value, Context context) {
        if (value.bits() > LONG_BITS && !(term instanceof Rational)) {
            Check.require(
                    term,
                    prime -> prime.reduce(value.numerator()),
                    prime -> prime.reduce(value.denominator()),
                    context);
        }
        context.spend(8 * Costs.ofProduct(value.bits(), value.bits()));
        if (value.isWhole()) {
            return Outcome.whole(Printed.of(value.numerator().toString(base)));
        }
        requireDecimal(context);
        MathContext usual = new MathContext(Solver.USUAL_DIGITS, RoundingMode.HALF_EVEN);
        return new Outcome(
                Kind.FRACTION,
                Printed.of(value.numerator().toString()),
                Printed.of(value.denominator().toString()),
                Rounding.of(value, usual, context).toString(),
                null);
    }

    /** Null if the kernel cannot do it, but fractions may. */
    private @Nullable Work onKernel() {
        if (term instanceof Member member) {
            requireLength(size.above());
            LongQuotient.requireFewTerms(member.expression().factorCount(), planning);
            return direct(
                    member.expression().digits(Algorithm.AUTO),
                    false,
                    () -> member.expression().digitCount(base));
        }
        if (term instanceof Product product && product.others().isEmpty()) {
            return ofProduct(product);
        }
        boolean fractionsWillDo = size.bits() <= ExactValues.MAX_BITS;
        if (size.below() > LongValues.MAX_DIVISOR_LOGARITHM || (size.hasRange() && fractionsWillDo)) {
            return null;
        }
        requireLength(size.above());
        LongValues.Price prices = new LongValues.Price(planning);
        Double cost = fractionsWillDo
                ? planning.attempt(Double.POSITIVE_INFINITY, () -> prices.of(term))
                : Double.valueOf(prices.of(term));
        if (cost == null) {
            return null;
        }
        double logarithm = size.above() * (size.hasRange() ? ROOM_FOR_A_RANGE : 1) + Algebra.SHORT_BITS * 4;
        int kept = size.hasRange() ? MOST_KEPT : Math.min(MOST_KEPT, 2 * prices.longParts() - 1);
        return composed(cost, prices.bytes(), logarithm, prices.listBytes(), kept, (context, products) -> {
            LongValues values = new LongValues(context, products, logarithm);
            try {
                LongValues.Value value = values.of(term);
                BigInteger denominator = value.small().denominator();
                return checked(
                        value.signum() < 0,
                        values.magnitude(value),
                        denominator.equals(ONE)
                                ? null
                                : values.magnitude(new LongValues.Value(Rational.of(denominator), null)),
                        context);
            } catch (Evaluator.NotRational later) {
                requireDecimal(context);
                return roundedNow(term, Solver.USUAL_DIGITS, context);
            }
        });
    }

    private @Nullable Work ofProduct(Product product) {
        PowerProduct form = product.numbers();
        boolean isNegative = product.coefficient().signum() < 0;
        double logarithm = Math.max(size.above(), size.below());
        requireLength(logarithm);
        DigitsPlan direct = LongQuotient.direct(form, product.isWhole(), planning);
        if (direct != null) {
            return direct(direct, isNegative, () -> Described.of(form).certainDigitCount(base));
        }
        LongQuotient quotient = LongQuotient.of(form, planning);
        if (quotient == null) {
            return null;
        }
        double cost = quotient.cost(size.above(), size.below());
        return composed(cost, 0, logarithm, quotient.listBytes(logarithm), MOST_KEPT, (context, products) -> {
            Digits below = quotient.side(-1, products, context);
            boolean isWhole = below.count() == 1 && below.text(0, 1).equals("1");
            if (!isWhole) {
                requireDecimal(context);
            }
            return checked(isNegative, quotient.side(1, products, context), isWhole ? null : below, context);
        });
    }

    private Work direct(DigitsPlan plan, boolean isNegative, Supplier<Optional<BigInteger>> digitCount) {
        boolean isSmall = size.above() <= SMALL_LOGARITHM && plan.cost() <= SMALL_COST;
        LongNumbers numbers = new LongNumbers(
                base,
                size.above(),
                plan.listBytes(),
                plan.keptShare(),
                plan.lastSquare(),
                isSmall,
                isNegative,
                () -> digitCount.get().map(BigInteger::longValueExact));
        return new Work(
                plan.cost(),
                0,
                textBytes(size.above()),
                numbers,
                true,
                (context, products) ->
                        checked(isNegative, plan.method().apply(Objects.requireNonNull(products)), null, context));
    }

    private Work composed(
            double cost,
            long bytes,
            double logarithm,
            long listBytes,
            int kept,
            BiFunction<Context, Products, Outcome> method) {
        boolean isSmall = 2 * logarithm <= SMALL_LOGARITHM && cost <= SMALL_COST && !size.hasRange() && bytes == 0;
        LongNumbers numbers = new LongNumbers(
                base, logarithm, listBytes, Math.max(1, kept), Optional.empty(), isSmall, false, Optional::empty);
        return new Work(
                cost * (size.hasRange() ? 2 : 1),
                bytes,
                textBytes(size.above() + size.below()),
                numbers,
                false,
                (context, products) -> method.apply(context, Objects.requireNonNull(products)));
    }

    private Outcome checked(boolean isNegative, Digits numerator, @Nullable Digits denominator, Context context) {
        ToLongFunction<Modulus> below =
                prime -> denominator == null ? 1 : denominator.residue(prime, context.workspace.team());
        Check.require(
                term,
                prime -> (isNegative ? -1 : 1) * numerator.residue(prime, context.workspace.team()),
                below,
                context);
        Printed signed = new Printed(isNegative ? "-" : "", numerator);
        if (denominator == null) {
            return Outcome.whole(signed);
        }
        requireDecimal(context);
        String decimal =
                roundedNow(term, Solver.USUAL_DIGITS, context).numerator().text();
        return new Outcome(Kind.FRACTION, signed, new Printed("", denominator), decimal, null);
    }

    private long textBytes(double logarithm) {
        return (long) (logarithm / Math.log(base)) + "-0/0".length();
    }

    private void requireLength(double logarithm) {
        double ofLimbs = Radix.of(base).maxLogarithm() / (size.hasRange() ? ROOM_FOR_A_RANGE : 1);
        if (!(logarithm <= Math.min(planning.bounds.maxLogarithm(), ofLimbs))) {
            throw planning.tooLarge("its exact value may have more digits than the factorial of factorial.max-n");
        }
    }

    /** For a value that has proved not to be whole. */
    private void requireDecimal(Context context) {
        if (base != 10) {
            throw notWhole("digits in another base", context);
        }
    }

    static Unanswerable notWhole(String what, Context context) {
        return new Unanswerable(
                Cause.NOT_WHOLE,
                "Only a whole number has " + what + ", and " + Unanswerable.name(context.part())
                        + " is not known to be one. Its floor is.");
    }
}
