package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.service.Refusal.Reason;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.LongFunction;

/** What this instance will never do, however idle it is. Each check throws a {@link Refusal} before any work. */
final class Limits {

    /** A few seconds. A value with 2·10^9 factors costs half of this at most, and so does any m up to 2·10^9. */
    static final double MAX_REMAINDER_COST = 8e9;

    /** So many factors are in reach for any m up to 10^18. */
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

    ValueJob admit(Expression expression, int base, Algorithm algorithm) {
        arguments.requireValue(expression, algorithm);
        ValueJob job = new ValueJob(expression, base, algorithm);
        ArgumentLimits.requireLimbs(job);
        requireHeap(job);
        return job;
    }

    /** What can be checked before m is factored. */
    void requireRemainder(Expression expression, BigInteger m) {
        requireSummarisable(expression);
        if (m.compareTo(Summary.MAX_N) > 0) {
            throw Refusal.tooLarge("m", "m is above 10^100, the largest modulus.", Summary.MAX_N);
        }
    }

    /** The job, planned for a budget of this many bytes. If it may, planning adds tables to the modulus. */
    RemainderJob admitRemainder(Expression expression, FactoredModulus modulus, long budget, boolean mayAddTables) {
        RemainderJob job = priced(expression, modulus, budget, mayAddTables);
        if (isInReach(job)) {
            return job;
        }
        if (!isInReach(priced(expression, modulus.copy(false), VAST_BUDGET, true))) {
            throw outOfReach(job);
        }
        long enough = Math.max(heap.budgetForLarge(), HeapPlan.MIB);
        do {
            enough += enough / 4;
        } while (!isInReach(priced(expression, modulus.copy(false), enough, true)));
        throw notEnoughHeap("This remainder", enough, "");
    }

    private RemainderJob priced(Expression expression, FactoredModulus modulus, long budget, boolean mayAddTables) {
        long bytes = budget - Estimate.withScratch(0);
        int threads = (int) Math.max(1, Math.min(settings.threadCount(), bytes / BYTES_FOR_A_THREAD));
        Allowance allowance = new Allowance(bytes, threads, settings.sieveReach());
        RemainderPlan plan = expression.modulo(new RemainderPlanner(modulus, allowance, mayAddTables));
        return new RemainderJob(
                expression,
                modulus.value(),
                plan.cost(),
                plan.bytes() > 0 ? threads : settings.threadCount(),
                plan.bytes(),
                leastBytes(expression, modulus, plan, allowance));
    }

    /** With less heap a remainder is slower. This finds, by halving, how little still keeps it within reach. */
    private static long leastBytes(
            Expression expression, FactoredModulus modulus, RemainderPlan plan, Allowance allowance) {
        LongFunction<RemainderPlan> within = bytes -> expression.modulo(
                new RemainderPlanner(modulus.copy(false), new Allowance(bytes, allowance.threads(), 0), false));
        long least = plan.bytes();
        if (least == 0 || within.apply(0).cost() <= MAX_REMAINDER_COST) {
            return 0;
        }
        for (RemainderPlan leaner = within.apply(least / 2);
                least > 0 && leaner.cost() <= MAX_REMAINDER_COST;
                leaner = within.apply(least / 2)) {
            least = leaner.bytes();
        }
        return least;
    }

    private boolean isInReach(RemainderJob job) {
        return job.cost() <= MAX_REMAINDER_COST
                || job.m().min(job.expression().factorCount()).doubleValue() <= (double) factorsInReach(job);
    }

    /** A remainder is answered whatever it costs, if the value has at most this many factors, or m is at most this. */
    private long factorsInReach(RemainderJob job) {
        return job.m().compareTo(MAX_BASE) <= 0 || job.expression().suitsWideModuli()
                ? ALWAYS_IN_REACH
                : settings.maxN();
    }

    private Refusal outOfReach(RemainderJob job) {
        long limit = factorsInReach(job);
        return Refusal.tooLarge(
                "n",
                String.format(
                        Locale.ROOT,
                        "n is too large for this m: the remainder would take far too long. It is always in reach for a"
                                + " value of up to %,d factors or terms. For a quotient of factorials, and an m up to 10^18 with no repeated prime factor"
                                + " above 10^6, n may be 10^13.",
                        limit),
                BigInteger.valueOf(limit));
    }

    void requireExponent(Expression expression, BigInteger b) {
        requireProduct(expression.function(), "its exponents are");
        requireSummarisable(expression);
        if (b.compareTo(MAX_BASE) > 0) {
            throw Refusal.tooLarge("b", "b is above 10^18, the largest base of an exponent.", MAX_BASE);
        }
        requireNotZero(expression, "every power of b divides 0");
    }

    void requireFactorisable(Expression expression) {
        requireProduct(expression.function(), "its prime factors are");
        arguments.requireFactors(expression);
        requireNotZero(expression, "0 has no prime factorisation");
    }

    void requireSummarisable(Expression expression) {
        arguments.requireSummary(expression);
    }

    private static void requireProduct(MathFunction function, String subject) {
        if (!function.isProduct()) {
            throw new Refusal(
                    Reason.NOT_A_PRODUCT,
                    "A " + function.label() + " is a sum, not a product, so " + subject + " not known. "
                            + function.route() + "/mod/{m} tells whether m divides it.");
        }
    }

    private static void requireNotZero(Expression expression, String consequence) {
        if (expression.isZero()) {
            throw new Refusal(Reason.VALUE_IS_ZERO, "The value is 0 for this n and k, and " + consequence + ".");
        }
    }

    private void requireHeap(ValueJob job) {
        long bytes = Estimate.leastBudget(job);
        if (bytes > heap.budgetForLarge()) {
            throw notEnoughHeap("This value", bytes, ArgumentLimits.summaryHint(job.expression()));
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
