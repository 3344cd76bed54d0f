package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.MathFunction.Reach;
import dev.factorial.function.View;
import dev.factorial.service.Refusal.Reason;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** How large arguments may be, whatever the heap. Each check throws a {@link Refusal} that names the argument. */
final class ArgumentLimits {
    private static final String MAX_N = "the setting factorial.max-n";

    /** A logarithm's bound is closer than this to the logarithm, so only nearer the limit are digits counted. */
    private static final double LOGARITHM_MARGIN = 5;

    private final Settings settings;

    /** No value may have more digits than this one. */
    private final Expression longest;

    private final Map<MathFunction, Long> maxNs = new ConcurrentHashMap<>();

    ArgumentLimits(Settings settings) {
        this.settings = settings;
        this.longest = MathFunction.FACTORIAL.of(settings.maxN());
    }

    /** The setting max-n; or less, for a function of n alone that grows faster than n!, or has primes above 2n. */
    long maxN(MathFunction function) {
        return maxNs.computeIfAbsent(
                function,
                any -> isOfNAlone(function)
                        ? largestN(
                                function,
                                settings.maxN(),
                                expression -> !isTooLong(expression) && isWithinSieve(expression))
                        : settings.maxN());
    }

    void requireValue(Expression expression, Algorithm algorithm) {
        if (algorithm.maxN() < settings.maxN()) {
            String source = "the limit of algorithm=" + algorithm.label() + " (auto goes up to factorial.max-n)";
            requireN(algorithm.maxN(), source, expression);
        }
        if (expression.function().reach() != Reach.FEW_FACTORS) {
            requireWithinMaxN(expression);
            return;
        }
        requireReadable(expression);
        requireFewTerms(expression);
        if (isTooLong(expression)) {
            throw tooLarge(
                    "k",
                    "The number of digits for this n and k",
                    mostDigits(),
                    "which is how many the factorial of factorial.max-n has",
                    expression);
        }
    }

    /** A value with few terms may have any n. */
    void requireFactors(Expression expression) {
        if (expression.function().reach() != Reach.FEW_FACTORS) {
            requireN(settings.maxN(), MAX_N, expression);
        }
        requireReadable(expression);
        requireFewTerms(expression);
    }

    /** For a summary, a remainder or an exponent. */
    void requireSummary(Expression expression) {
        if (expression.function().reach() == Reach.MAX_N) {
            requireWithinMaxN(expression);
        } else if (expression.function().takesList() || expression.n().compareTo(Summary.MAX_N) <= 0) {
            requireReadable(expression);
        } else {
            throw Refusal.tooLarge(
                    "n", "A summary, a remainder or an exponent needs an n of at most 10^100.", Summary.MAX_N);
        }
    }

    /** In bases whose limbs are small, the limbs run out a little before the largest allowed max-n. */
    static void requireLimbs(ValueJob job) {
        Expression expression = job.expression();
        double most = job.radix().maxLogarithm();
        if (expression.logarithmBound() <= most) {
            return;
        }
        String source = "the most that fits base " + job.base();
        if (!isOfNAlone(expression.function())) {
            throw new Refusal(
                    Reason.N_TOO_LARGE, "The value for this n and k is longer than " + source + ". Ask for base 10.");
        }
        requireN(
                largestN(expression.function(), Settings.LARGEST_MAX_N, other -> other.logarithmBound() <= most),
                source,
                expression);
    }

    static String summaryHint(Expression expression) {
        MathFunction function = expression.function();
        return function.reach() == Reach.MAX_N
                ? ""
                : " " + View.SUMMARY.route(function)
                        + " gives the digit count and the first and last digits up to 10^100.";
    }

    private static boolean isOfNAlone(MathFunction function) {
        return function.arguments().equals(List.of("n"));
    }

    /** By bisection, up to {@code most}. */
    private static long largestN(MathFunction function, long most, Predicate<Expression> fits) {
        long low = 0;
        long high = most + 1;
        for (long n = most; n > low; n = (low + high) / 2) {
            if (fits.test(function.of(n))) {
                low = n;
            } else {
                high = n;
            }
        }
        return low;
    }

    private boolean isTooLong(Expression expression) {
        return expression.logarithmBound() > longest.logarithmBound() - LOGARITHM_MARGIN
                && expression
                        .digitCount(10)
                        .filter(count -> count.doubleValue() > (double) mostDigits())
                        .isPresent();
    }

    private boolean isWithinSieve(Expression expression) {
        return expression.largestFactor().doubleValue() <= Math.max(1, settings.sieveReach());
    }

    private long mostDigits() {
        return longest.digitCount(10).orElseThrow().longValueExact();
    }

    private void requireWithinMaxN(Expression expression) {
        long limit = maxN(expression.function());
        requireN(
                limit,
                limit == settings.maxN()
                        ? MAX_N
                        : "past which the value has more digits than the factorial of factorial.max-n",
                expression);
        requireReadable(expression);
    }

    private void requireFewTerms(Expression expression) {
        if (expression.factorCount().doubleValue() > (double) settings.maxN()) {
            throw tooLarge("k", "The number of terms, which k sets,", settings.maxN(), MAX_N, expression);
        }
    }

    /** The reader gives 10^100 + 1 for every larger number, so no such argument may be used. */
    private static void requireReadable(Expression expression) {
        for (int i = 0; i < expression.arguments().size(); i++) {
            requireReadable(
                    expression.nameOf(i),
                    expression.nameOf(i),
                    expression.arguments().get(i));
        }
        requireReadable("n", wordsForN(expression), expression.n());
    }

    private static void requireReadable(String argument, String what, BigInteger number) {
        if (number.abs().compareTo(Summary.MAX_N) > 0) {
            throw number.signum() > 0
                    ? Refusal.tooLarge(
                            argument, what + " is above 10^100, the most that any argument may be.", Summary.MAX_N)
                    : Refusal.tooLarge(
                            argument,
                            what + " is below -10^100, the least that any argument may be.",
                            Summary.MAX_N.negate());
        }
    }

    /** A negative n has the same limit on its size, except for −1, which is never too large. */
    private static void requireN(long limit, String source, Expression expression) {
        double n = expression.n().doubleValue();
        if (n > (double) limit) {
            throw tooLarge("n", wordsForN(expression), limit, source, expression);
        }
        if (-n > (double) Math.max(1, limit)) {
            throw tooLarge("n", "The absolute value of n", limit, source, expression);
        }
    }

    private static String wordsForN(Expression expression) {
        return expression.function().takesList() ? "n, the sum of the parts of k," : "n";
    }

    private static Refusal tooLarge(String argument, String what, long limit, String source, Expression expression) {
        String detail =
                String.format(Locale.ROOT, "%s is above %,d, %s.%s", what, limit, source, summaryHint(expression));
        return Refusal.tooLarge(argument, detail, BigInteger.valueOf(limit));
    }
}
