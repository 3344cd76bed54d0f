package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.MathFunction.Reach;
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
    private static final String MAX_N = "the setting factorial.max-n";

    /** A few seconds. A value with 2·10^9 factors costs half of this at most, and so does any m up to 2·10^9. */
    static final double MAX_REMAINDER_COST = 8e9;

    /** So many factors are in reach for any m up to 10^18. */
    private static final long ALWAYS_IN_REACH = 2_000_000_000;

    private static final BigInteger MAX_BASE = BigInteger.TEN.pow(18);

    /** A thread's three slabs for transforms, and a third as much again for the rest. */
    private static final long BYTES_FOR_A_THREAD = 4L * Buffers.SLAB_BYTES;

    /** More than any remainder within seconds can use. */
    private static final long VAST_BUDGET = 1L << 36;

    /** A logarithm's bound is closer than this to the logarithm, so only nearer the limit are digits counted. */
    private static final double LOGARITHM_MARGIN = 5;

    private final Settings settings;
    private final HeapPlan heap;

    Limits(Settings settings, HeapPlan heap) {
        this.settings = settings;
        this.heap = heap;
    }

    ValueJob admit(Expression expression, int base, Algorithm algorithm) {
        if (algorithm.maxN() < settings.maxN()) {
            String source = "the limit of algorithm=" + algorithm.label() + " (auto goes up to factorial.max-n)";
            requireN(algorithm.maxN(), source, expression);
        }
        if (expression.function().reach() == Reach.FEW_FACTORS) {
            requireFewFactors(expression);
        } else {
            requireWithinMaxN(expression);
        }
        ValueJob job = new ValueJob(expression, base, algorithm);
        requireLimbs(job);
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
            throw outOfReach(modulus.value());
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
                || job.expression().factorCount().doubleValue() <= settings.maxN();
    }

    private Refusal outOfReach(BigInteger m) {
        boolean isAlwaysForLess = m.compareTo(MAX_BASE) <= 0;
        long limit = isAlwaysForLess ? ALWAYS_IN_REACH : settings.maxN();
        return Refusal.tooLarge(
                "n",
                String.format(
                        Locale.ROOT,
                        "n is too large for this m: the remainder would take far too long. It is always in reach for a"
                                + " value of up to %,d factors. For an m up to 10^18 with no repeated prime factor"
                                + " above 10^6, n may be 10^13.",
                        limit),
                BigInteger.valueOf(limit));
    }

    void requireExponent(Expression expression, BigInteger b) {
        requireSummarisable(expression);
        if (b.compareTo(MAX_BASE) > 0) {
            throw Refusal.tooLarge("b", "b is above 10^18, the largest base of an exponent.", MAX_BASE);
        }
        if (expression.isZero()) {
            throw new Refusal(
                    Reason.VALUE_IS_ZERO, "The value is 0, which every power of b divides. Ask for a k of at most n.");
        }
    }

    void requireFactorisable(Expression expression) {
        requireWithinMaxN(expression);
        if (expression.isZero()) {
            throw new Refusal(
                    Reason.VALUE_IS_ZERO,
                    "The value is 0, which has no prime factorisation. Ask for a k of at most n.");
        }
    }

    void requireSummarisable(Expression expression) {
        if (expression.function().reach() == Reach.MAX_N) {
            requireWithinMaxN(expression);
        } else if (expression.n().compareTo(Summary.MAX_N) > 0) {
            throw Refusal.tooLarge(
                    "n", "A summary, a remainder or an exponent needs an n of at most 10^100.", Summary.MAX_N);
        }
        requireReadable(expression);
    }

    private void requireWithinMaxN(Expression expression) {
        requireN(settings.maxN(), MAX_N, expression);
        requireReadable(expression);
    }

    /** The reader gives 10^100 + 1 for every larger number, so no such argument may be used. */
    private static void requireReadable(Expression expression) {
        for (int i = 0; i < expression.arguments().size(); i++) {
            if (expression.arguments().get(i).compareTo(Summary.MAX_N) > 0) {
                String name = expression.function().arguments().get(i);
                throw Refusal.tooLarge(
                        name, name + " is above 10^100, the most that any argument may be.", Summary.MAX_N);
            }
        }
    }

    private void requireFewFactors(Expression expression) {
        requireReadable(expression);
        require(
                "k",
                "The number of factors, which k sets,",
                expression.factorCount(),
                settings.maxN(),
                MAX_N,
                expression);
        Expression largest = MathFunction.FACTORIAL.of(settings.maxN());
        if (expression.logarithmBound() > largest.logarithmBound() - LOGARITHM_MARGIN) {
            require(
                    "k",
                    "The number of digits for this n and k",
                    expression.digitCount(10).orElseThrow(),
                    largest.digitCount(10).orElseThrow().longValueExact(),
                    "which is how many the factorial of factorial.max-n has",
                    expression);
        }
    }

    private static void requireN(long limit, String source, Expression expression) {
        require("n", "n", expression.n(), limit, source, expression);
    }

    private static void require(
            String argument, String what, BigInteger number, long limit, String source, Expression expression) {
        if (number.compareTo(BigInteger.valueOf(limit)) > 0) {
            String detail =
                    String.format(Locale.ROOT, "%s is above %,d, %s.%s", what, limit, source, summaryHint(expression));
            throw Refusal.tooLarge(argument, detail, BigInteger.valueOf(limit));
        }
    }

    /** In bases whose limbs are small, the limbs run out a little before the largest allowed max-n. */
    private static void requireLimbs(ValueJob job) {
        Expression expression = job.expression();
        double most = job.radix().maxLogarithm();
        if (expression.logarithmBound() <= most) {
            return;
        }
        String source = "the most that fits base " + job.base();
        if (expression.arguments().size() > 1) {
            throw new Refusal(
                    Reason.N_TOO_LARGE, "The value for this n and k is longer than " + source + ". Ask for base 10.");
        }
        int n = Settings.LARGEST_MAX_N;
        while (expression.function().of(n).logarithmBound() > most) {
            n -= Settings.LARGEST_MAX_N / 100;
        }
        requireN(n, source, expression);
    }

    private void requireHeap(ValueJob job) {
        long bytes = Estimate.leastBudget(job);
        if (bytes > heap.budgetForLarge()) {
            throw notEnoughHeap("This value", bytes, summaryHint(job.expression()));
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

    private static String summaryHint(Expression expression) {
        MathFunction function = expression.function();
        return function.reach() == Reach.MAX_N
                ? ""
                : " " + function.route() + "/summary gives the digit count and the first and last digits up to 10^100.";
    }
}
