package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.service.Refusal.Reason;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** What this instance will never do, however idle it is. Each check throws a {@link Refusal} before any work. */
final class Limits {

    /** So many terms are in reach for any m up to 10^18. */
    private static final long ALWAYS_IN_REACH = 2_000_000_000;

    private static final BigInteger MAX_BASE = BigInteger.TEN.pow(18);

    /** A thread's three slabs for transforms, and a third as much again for the rest. */
    private static final long BYTES_FOR_A_THREAD = 4L * Buffers.SLAB_BYTES;

    /** More than any remainder within seconds can use. */
    private static final long VAST_BUDGET = 1L << 36;

    private final Settings settings;
    private final HeapPlan heap;
    private final ArgumentLimits arguments;

    Limits(Settings settings, HeapPlan heap) {
        this.settings = settings;
        this.heap = heap;
        this.arguments = new ArgumentLimits(settings);
    }

    long maxN(MathFunction function) {
        return arguments.maxN(function);
    }

    /** The function plans by a modulus, and also factors the base of an exponent. */
    LinePlan admit(Question question, Function<BigInteger, RemainderPlanner> planners) {
        Expression expression = question.expression();
        BigInteger operand = question.operand();
        return switch (question.view()) {
            case VALUE -> admit(new ValueJob(expression, operand.intValueExact(), Algorithm.AUTO));
            case REMAINDER -> {
                requireRemainder(expression, operand);
                yield admitRemainder(expression, planners.apply(operand));
            }
            case SUMMARY -> SummaryWork.admitted(expression, this);
            default -> {
                requireExponent(expression, operand);
                yield LinePlan.of(question, planners);
            }
        };
    }

    ValueWork admit(ValueJob job) {
        arguments.requireValue(job.expression(), job.algorithm());
        ArgumentLimits.requireLimbs(job);
        ValueWork plan = new ValueWork(job);
        long bytes = plan.leastBudget();
        if (bytes > heap.budgetForLarge()) {
            throw notEnoughHeap("This value", bytes, ArgumentLimits.summaryHint(job.expression()));
        }
        return plan;
    }

    /** What can be checked before m is factored. */
    void requireRemainder(Expression expression, BigInteger m) {
        requireSummarisable(expression);
        if (m.compareTo(Summary.MAX_N) > 0) {
            throw Refusal.tooLarge("m", "m is above 10^100, the largest modulus.", Summary.MAX_N);
        }
    }

    /** Plans remainders for a budget of this many bytes. */
    RemainderPlanner planner(FactoredModulus modulus, long budget, boolean mayAddTables) {
        return new RemainderPlanner(modulus, allowance(budget), mayAddTables);
    }

    Allowance allowance(long budget) {
        long bytes = budget - Estimate.withScratch(0);
        int threads = (int) Math.max(1, Math.min(settings.threadCount(), bytes / BYTES_FOR_A_THREAD));
        return new Allowance(bytes, threads, settings.sieveReach());
    }

    TextWork admitRemainder(Expression expression, RemainderPlanner planner) {
        FactoredModulus modulus = planner.modulus();
        TextWork plan = TextWork.remainder(expression, planner);
        if (isInReach(expression, modulus.value(), plan)) {
            return plan;
        }
        LongPredicate suffices = budget -> isInReach(
                expression,
                modulus.value(),
                TextWork.remainder(expression, planner(modulus.copy(false), budget, true)));
        if (!suffices.test(VAST_BUDGET)) {
            throw outOfReach(termsInReach(expression, modulus.value()));
        }
        long enough = Math.max(heap.budgetForLarge(), HeapPlan.MIB);
        do {
            enough += enough / 4;
        } while (!suffices.test(enough));
        throw notEnoughHeap("This remainder", enough, "");
    }

    private boolean isInReach(Expression expression, BigInteger m, WorkPlan plan) {
        return plan.cost() <= RemainderWork.MAX_COST
                || m.min(expression.factorCount()).doubleValue() <= (double) termsInReach(expression, m);
    }

    /** A remainder is answered whatever it costs, if the value has at most this many terms, or m is at most this. */
    private long termsInReach(Expression expression, BigInteger m) {
        return m.compareTo(MAX_BASE) <= 0 || expression.suitsWideModuli() ? ALWAYS_IN_REACH : settings.maxN();
    }

    private static Refusal outOfReach(long limit) {
        return Refusal.tooLarge(
                "n",
                String.format(
                        Locale.ROOT,
                        "n is too large for this m: the remainder would take far too long. It is always in reach for a"
                                + " value of up to %,d terms. For a quotient of factorials, and an m up to 10^18 with no repeated prime factor"
                                + " above 10^6, n may be 10^13.",
                        limit),
                BigInteger.valueOf(limit));
    }

    void requireExponent(Expression expression, BigInteger b) {
        requireOffered(View.EXPONENT, expression.function(), "its exponents are");
        requireSummarisable(expression);
        if (b.compareTo(MAX_BASE) > 0) {
            throw Refusal.tooLarge("b", "b is above 10^18, the largest base of an exponent.", MAX_BASE);
        }
        requireNotZero(expression, "every power of b divides 0");
    }

    Factorisation admitFactors(Expression expression, PrimeSieve sieve) {
        requireOffered(View.FACTORS, expression.function(), "its prime factors are");
        arguments.requireFactors(expression);
        requireNotZero(expression, "0 has no prime factorisation");
        return admitFactors(FactorSource.of(expression), expression.isNegative(), expression.n(), sieve);
    }

    Factorisation admitFactors(FactorSource source, boolean isNegative, BigInteger n, PrimeSieve sieve) {
        long budget = heap.budgetForLarge() - Estimate.withScratch(0);
        Factorisation factors = new Factorisation(source, isNegative, n, sieve, settings.sieveReach(), budget);
        if (!factors.isInReach()) {
            throw factorsOutOfReach("There are too many terms of this size to factor in seconds.");
        }
        long bytes = factors.listsTerms() ? factors.plan(checkpoint -> {}).leastBudget() : 0;
        if (bytes > heap.budgetForLarge()) {
            throw notEnoughHeap("This factorisation", bytes, "");
        }
        return factors;
    }

    static Refusal factorsOutOfReach(String cause) {
        return new Refusal(Reason.N_TOO_LARGE, cause + " Ask for /exponent/{b} to learn how often one prime occurs.");
    }

    void requireSummarisable(Expression expression) {
        arguments.requireSummary(expression);
    }

    private static void requireOffered(View view, MathFunction function, String subject) {
        if (!view.isOfferedBy(function)) {
            throw new Refusal(
                    Reason.NOT_A_PRODUCT,
                    "A " + function.label() + " is a sum, not a product, so " + subject + " not known. "
                            + View.REMAINDER.route(function) + " tells whether m divides it.");
        }
    }

    private static void requireNotZero(Expression expression, String consequence) {
        if (expression.isZero()) {
            throw new Refusal(Reason.VALUE_IS_ZERO, "The value is 0 for this n and k, and " + consequence + ".");
        }
    }

    Refusal notEnoughHeap(String subject, long bytes, String hint) {
        long needed = heap.heapFor(bytes) / HeapPlan.MIB;
        return new Refusal(
                Reason.NOT_ENOUGH_MEMORY,
                String.format(
                        Locale.ROOT,
                        "%s needs a heap of %d MB (-Xmx%dm), and this instance has %d MB.%s",
                        subject,
                        needed,
                        needed,
                        heap.heap() / HeapPlan.MIB,
                        hint));
    }
}
