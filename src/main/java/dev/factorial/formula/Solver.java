package dev.factorial.formula;

import dev.factorial.arithmetic.Printed;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.formula.syntax.Node;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.Expression;
import dev.factorial.function.View;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.Factoring;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PowerProduct;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans the answer to one {@link Inquiry}: it simplifies the formula, picks the kind of number, and prices the work. Each
 * method may throw {@link Unanswerable}, and {@link dev.factorial.formula.syntax.Unreadable} for the remainder of a real.
 */
public final class Solver {
    /** For a value that is not known to be rational, and for a fraction's decimal. */
    static final int USUAL_DIGITS = 20;

    /** Planning computes the arguments, which may take about this long. So a refusal comes within a second. */
    private static final double MAX_COST_OF_PLANNING = 6e8;

    /** Work up to this price is done while planning. Should it prove far dearer, it is queued after all. */
    private static final double COST_DONE_AT_ONCE = 1e6;

    private static final double MAX_COST_DONE_AT_ONCE = 1e7;

    private static final BigInteger MAX_BASE = BigInteger.TEN.pow(18);
    private static final BigInteger USUAL_MODULUS = BigInteger.valueOf(1_000_000_007);

    private final Inquiry inquiry;
    private final Context planning;
    private final Term term;

    /** A product of primes: one of the family, or else a form with its sign. */
    public record Factorable(@Nullable Expression expression, PowerProduct form, boolean isNegative) {}

    /**
     * @param workspace of the planning thread alone. No transform is done in it.
     * @param checkpoint is told the cost of what comes next, and may throw
     */
    public Solver(Inquiry inquiry, Bounds bounds, Workspace workspace, DoubleConsumer checkpoint) {
        this.inquiry = inquiry;
        Reading reading =
                inquiry.view() == View.REMAINDER ? inquiry.reading().modulo(inquiry.operand()) : inquiry.reading();
        Allowance lean = new Allowance(0, 1, bounds.allowance().sieveReach());
        this.planning = new Context(reading, bounds, workspace, lean, MAX_COST_OF_PLANNING, checkpoint);
        Simplifier.Binding bindings = null;
        for (Map.Entry<Character, BigInteger> value : inquiry.values().entrySet()) {
            bindings = new Simplifier.Binding(value.getKey(), value.getValue(), bindings);
        }
        this.term = new Algebra(planning).computedIfShort(new Simplifier(planning, bindings).of(reading.tree()));
    }

    /** For any view but the factors. Unless it {@code mayFinish}, the work is only priced, however small it is. */
    public Solution solution(boolean mayFinish) {
        Work work = switch (inquiry.view()) {
            case SUMMARY -> summary();
            case EXPONENT -> exponent();
            default -> value();
        };
        requireTime(work);
        double cost = work.cost();
        if (mayFinish && work.longNumbers() == null && work.bytes() == 0 && cost <= COST_DONE_AT_ONCE) {
            Outcome known =
                    planning.attempt(MAX_COST_DONE_AT_ONCE, () -> work.method().apply(planning, null));
            if (known != null) {
                long length = known.text().stream().mapToLong(Printed::length).sum();
                return new Solution(0, 0, length, null, known, (workspace, products) -> known);
            }
            cost = MAX_COST_DONE_AT_ONCE;
        }
        return new Solution(cost, work.bytes(), work.textBytes(), work.longNumbers(), null, (workspace, products) -> {
            Bounds bounds = planning.bounds;
            Allowance allowance = new Allowance(
                    work.bytes(), workspace.team().size(), bounds.allowance().sieveReach());
            double limit = Math.max(bounds.maxCost(), 4 * work.cost());
            Context context = new Context(
                    planning.reading,
                    bounds,
                    workspace,
                    allowance,
                    limit,
                    any -> workspace.team().checkCancelled());
            return withHints(context, () -> work.method().apply(context, products));
        });
    }

    private Work value() {
        boolean isRemainder = planning.reading.tree() instanceof Node.Mod;
        if (inquiry.digits() > 0 && !isRemainder) {
            return ExactAnswers.rounded(term, inquiry.digits(), planning);
        }
        int base = inquiry.view() == View.REMAINDER ? 10 : inquiry.operand().intValueExact();
        return withHints(planning, () -> {
            Work work = new ExactAnswers(term, base, planning).work();
            requireTime(work);
            return work;
        });
    }

    private Work summary() {
        Summary known = planning.attempt(MAX_COST_OF_PLANNING / 2, () -> Summaries.withoutValue(term, planning));
        if (known != null) {
            return Work.of(0, 0, Summaries.lengthOf(known), context -> Outcome.of(known));
        }
        if (new Sizes(planning).of(term).isReal()) {
            throw ExactAnswers.notWhole("a summary", planning);
        }
        Work value = new ExactAnswers(term, 10, planning).work();
        return new Work(
                value.cost(),
                value.bytes(),
                Summaries.LENGTH_FOR_A_VALUE,
                value.longNumbers(),
                value.isPlain(),
                (context, products) -> Outcome.of(Summaries.of(value.method().apply(context, products), context)));
    }

    private Work exponent() {
        if (inquiry.operand().compareTo(MAX_BASE) > 0) {
            throw new Unanswerable(Cause.N_TOO_LARGE, "b is above 10^18, the largest base of an exponent.");
        }
        Factoring base = planning.factored(inquiry.operand()).factoring();
        double cost = Valuations.cost(term, base, planning);
        return Work.of(
                cost,
                0,
                Valuations.lengthOf(term),
                context -> Outcome.whole(
                        Printed.of(new Valuations(context).of(term, base).toString())));
    }

    /** A sum is computed first, if it is short. */
    public Factorable factors() {
        if (term instanceof Member member && member.expression().function().isProduct()) {
            return new Factorable(member.expression(), Forms.EMPTY, false);
        }
        Product product = term instanceof Product plain && plain.others().isEmpty() ? plain : null;
        if (product == null) {
            Rational exact = ExactValues.ifRational(term, planning);
            if (exact == null) {
                throw Valuations.notRational("prime factors", planning);
            }
            product = new Algebra(planning).asProduct(exact);
        }
        if (product.coefficient().signum() == 0) {
            throw new Unanswerable(Cause.VALUE_IS_ZERO, "The value is 0, and 0 has no prime factorisation.");
        }
        return new Factorable(null, product.numbers(), product.coefficient().signum() < 0);
    }

    /** Sentences that say what would be answered in place of the exact value. They start with a space, or are empty. */
    public String hints() {
        return hints(planning);
    }

    private String hints(Context context) {
        if (inquiry.view() != View.VALUE || inquiry.digits() > 0 || planning.reading.tree() instanceof Node.Mod) {
            return "";
        }
        Context fresh = context.afresh(MAX_COST_DONE_AT_ONCE * 10);
        boolean hasDigits = isAffordable(fresh, () -> {
            int bits = Rounding.bitsFor(USUAL_DIGITS);
            double cost = Prices.rounded(fresh, bits).of(term);
            if (cost <= COST_DONE_AT_ONCE) {
                ExactAnswers.roundedNow(term, USUAL_DIGITS, fresh);
            }
            return cost;
        });
        boolean hasRemainders = isAffordable(
                fresh,
                () -> new Sizes(fresh).of(term).isReal()
                        ? Double.NaN
                        : Prices.modulo(fresh, USUAL_MODULUS).of(term));
        return (hasDigits ? " With digits=20 it is answered, rounded." : "")
                + (hasRemainders ? " A remainder, such as mod 1e9+7, is answered" + (hasDigits ? " too." : ".") : "");
    }

    private static boolean isAffordable(Context context, Supplier<Double> price) {
        try {
            return price.get() <= context.bounds.maxCost();
        } catch (Unanswerable refused) {
            return false;
        }
    }

    private <T> T withHints(Context context, Supplier<T> work) {
        try {
            return work.get();
        } catch (Unanswerable refused) {
            throw refused.isTooLarge() ? refused.followedBy(hints(context)) : refused;
        }
    }

    private void requireTime(Work work) {
        if (!work.isPlain() && !(work.cost() <= planning.bounds.maxCost())) {
            throw planning.tooLarge("it would take longer than factorial.deadline allows");
        }
    }
}
