package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.factorial.arithmetic.Digits;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.primes.PowerProduct;
import dev.factorial.real.Decimal;
import dev.factorial.summary.Described;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The length and both ends of a formula's value, which must be whole. */
final class Summaries {
    /** Of the JSON for a value that is short enough to compute. */
    static final int LENGTH_FOR_A_VALUE = 256;

    private static final int DIGITS = 20;

    /** A value this short is computed, which settles all doubt. */
    private static final int SHORT_BITS = 8192;

    private Summaries() {}

    static long lengthOf(Summary summary) {
        return LENGTH_FOR_A_VALUE + (long) summary.digitCount().bitLength();
    }

    /** Null if the value is needed, or is the cheaper way. */
    static @Nullable Summary withoutValue(Term term, Context context) {
        Sizes.Size size = new Sizes(context).of(term);
        if (size.isReal() || size.hasRange() || size.below() > 0 || size.bits() <= SHORT_BITS) {
            return null;
        }
        context.spend(3 * Prices.rounded(context, Rounding.bitsFor(DIGITS)).of(term));
        if (term instanceof Member member) {
            context.spend(Costs.ofGamma(SHORT_BITS / 16.0) * 4);
            return member.expression().summary().orElse(null);
        }
        if (term instanceof Product product
                && product.others().isEmpty()
                && Double.isFinite(size.bits())
                && Forms.terms(product.form()) > Forms.FEW_TERMS) {
            return Described.of(product.numbers())
                    .certainSummary()
                    .map(summary -> summary.withSign(product.coefficient().signum() < 0))
                    .orElse(null);
        }
        try {
            return fromBallAndResidues(term, context);
        } catch (Unanswerable doubt) {
            if (doubt.reason() == Cause.UNDECIDED) {
                return null;
            }
            throw doubt;
        }
    }

    private static Summary fromBallAndResidues(Term term, Context context) {
        Decimal leading = Rounding.toDigits(term, new MathContext(DIGITS, RoundingMode.DOWN), context);
        if (leading.digits().equals("0")) {
            return Summary.OF_ZERO;
        }
        BigInteger count = leading.exponent().add(ONE);
        BigInteger zeros =
                new Valuations(context).of(term, context.factored(TEN).factoring());
        Rational sign = leading.isNegative() ? Rational.MINUS_ONE : Rational.ONE;
        Term shift = new Product(sign, PowerProduct.ofPower(TEN, zeros.negate()), List.of(), false);
        String last = ModularValues.remainder(new Algebra(context).times(term, shift), TEN.pow(DIGITS), context)
                .toString();
        int length = count.subtract(zeros).min(BigInteger.valueOf(DIGITS)).intValueExact();
        return new Summary(
                count,
                zeros,
                leading.digits()
                        .substring(0, count.min(BigInteger.valueOf(DIGITS)).intValueExact()),
                "0".repeat(length - last.length()) + last,
                leading.isNegative());
    }

    /** Of a decimal value. */
    static Summary of(Outcome value, Context context) {
        if (value.kind() != Outcome.Kind.WHOLE) {
            throw ExactAnswers.notWhole("a summary", context);
        }
        String text = value.numerator().text();
        Digits digits = Objects.requireNonNullElseGet(
                value.numerator().digits(), () -> Digits.ofDecimal(value.isNegative() ? text.substring(1) : text));
        return digits.count() == 1 && digits.text(0, 1).equals("0")
                ? Summary.OF_ZERO
                : Summary.of(digits).withSign(value.isNegative());
    }
}
