package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.MathFunction.Reach;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.primes.Primes;
import dev.factorial.service.Refusal.Reason;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.IntFunction;

/** What this instance will never do, however idle it is. Each check throws a {@link Refusal} before any work. */
final class Limits {
    private static final String MAX_N = "the setting factorial.max-n";

    /** A few seconds. A value with 2·10^9 factors costs half of this at most, and so does any m up to 2·10^9. */
    private static final double MAX_REMAINDER_COST = 8e9;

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
            require("n", expression.n(), algorithm.maxN(), source, expression);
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

    RemainderJob admitRemainder(Expression expression, BigInteger m, IntFunction<Primes> sieve) {
        requireSummarisable(expression);
        if (m.compareTo(BigInteger.valueOf(RemainderPlan.MAX_MODULUS)) > 0) {
            throw new Refusal(
                    Reason.N_TOO_LARGE,
                    "m is above 10^18, the largest modulus.",
                    BigInteger.valueOf(RemainderPlan.MAX_MODULUS));
        }
        RemainderJob job = new RemainderJob(
                expression,
                m.longValue(),
                expression.modulo(m.longValue(), sieve).cost());
        if (job.cost() > MAX_REMAINDER_COST) {
            throw new Refusal(
                    Reason.N_TOO_LARGE,
                    "n is too large for this m: the remainder would take far too long. It is always in reach for a value of up to"
                            + " 2,000,000,000 factors, and for an m up to that.",
                    BigInteger.valueOf(2_000_000_000));
        }
        requireHeap(job);
        return job;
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
            throw new Refusal(
                    Reason.N_TOO_LARGE, "A summary or a remainder needs an n of at most 10^100.", Summary.MAX_N);
        }
        requireReadable(expression);
    }

    private void requireWithinMaxN(Expression expression) {
        require("n", expression.n(), settings.maxN(), MAX_N, expression);
        requireReadable(expression);
    }

    /** The reader gives 10^100 + 1 for every larger number, so no such argument may be used. */
    private static void requireReadable(Expression expression) {
        for (int i = 0; i < expression.arguments().size(); i++) {
            if (expression.arguments().get(i).compareTo(Summary.MAX_N) > 0) {
                String name = expression.function().arguments().get(i);
                throw new Refusal(
                        Reason.N_TOO_LARGE,
                        name + " is above 10^100, the most that any argument may be.",
                        Summary.MAX_N);
            }
        }
    }

    private void requireFewFactors(Expression expression) {
        requireReadable(expression);
        require("The number of factors, which k sets,", expression.factorCount(), settings.maxN(), MAX_N, expression);
        Expression largest = MathFunction.FACTORIAL.of(settings.maxN());
        if (expression.logarithmBound() > largest.logarithmBound() - LOGARITHM_MARGIN) {
            require(
                    "The number of digits for this n and k",
                    expression.digitCount(10).orElseThrow(),
                    largest.digitCount(10).orElseThrow().longValueExact(),
                    "which is how many the factorial of factorial.max-n has",
                    expression);
        }
    }

    private static void require(String what, BigInteger number, long limit, String source, Expression expression) {
        if (number.compareTo(BigInteger.valueOf(limit)) > 0) {
            String detail =
                    String.format(Locale.ROOT, "%s is above %,d, %s.%s", what, limit, source, summaryHint(expression));
            throw new Refusal(Reason.N_TOO_LARGE, detail, BigInteger.valueOf(limit));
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
        require("n", expression.n(), n, source, expression);
    }

    private void requireHeap(Job job) {
        long bytes = Estimate.leastBudget(job);
        if (bytes > heap.budgetForLarge()) {
            long needed = heap.heapFor(bytes) / HeapPlan.MIB;
            throw new Refusal(
                    Reason.NOT_ENOUGH_MEMORY,
                    String.format(
                            Locale.ROOT,
                            "This value needs a heap of %d MB (-Xmx%dm), and this instance has %d MB.%s",
                            needed,
                            needed,
                            heap.heap() / HeapPlan.MIB,
                            summaryHint(job.expression())));
        }
    }

    private static String summaryHint(Expression expression) {
        MathFunction function = expression.function();
        return function.reach() == Reach.MAX_N
                ? ""
                : " " + function.route() + "/summary gives the digit count and the first and last digits up to 10^100.";
    }
}
