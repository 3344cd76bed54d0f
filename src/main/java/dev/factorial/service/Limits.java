package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Radix;
import dev.factorial.service.Refusal.Reason;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Locale;

/** What this instance will never do, however idle it is. Each check throws a {@link Refusal} before any work. */
final class Limits {
    private final Settings settings;
    private final HeapPlan heap;

    Limits(Settings settings, HeapPlan heap) {
        this.settings = settings;
        this.heap = heap;
    }

    Query admit(Formula formula, BigInteger n, int base, Algorithm algorithm) {
        if (algorithm.maxN() < settings.maxN()) {
            String source = "the limit of algorithm=" + algorithm.label() + " (auto goes up to factorial.max-n)";
            require(n, algorithm.maxN(), source, formula);
        }
        Query query = new Query(formula, withinMaxN(formula, n), base, algorithm);
        if (!query.isSmall()) {
            require(n, largestHeld(formula, query.radix()), "the most that fits base " + base, formula);
        }
        requireHeap(query);
        return query;
    }

    int withinMaxN(Formula formula, BigInteger n) {
        require(n, settings.maxN(), "the setting factorial.max-n", formula);
        return n.intValueExact();
    }

    static void requireSummarisable(BigInteger n) {
        if (n.compareTo(Summary.MAX_N) > 0) {
            throw new Refusal(Reason.N_TOO_LARGE, "A summary needs an n of at most 10^100.", Summary.MAX_N);
        }
    }

    private static void require(BigInteger n, long limit, String source, Formula formula) {
        if (n.compareTo(BigInteger.valueOf(limit)) > 0) {
            String detail = String.format(Locale.ROOT, "n is above %,d, %s. %s", limit, source, summaryHint(formula));
            throw new Refusal(Reason.N_TOO_LARGE, detail, BigInteger.valueOf(limit));
        }
    }

    /** In bases whose limbs are small, the limbs run out a little before the largest allowed max-n. */
    private static int largestHeld(Formula formula, Radix radix) {
        int n = Settings.LARGEST_MAX_N;
        while (formula.logarithmBound(n) > radix.maxLogarithm()) {
            n -= Settings.LARGEST_MAX_N / 100;
        }
        return n;
    }

    private void requireHeap(Query query) {
        long bytes = Estimate.leastBudget(query);
        if (bytes > heap.budgetForLarge()) {
            long needed = heap.heapFor(bytes) / HeapPlan.MIB;
            throw new Refusal(
                    Reason.NOT_ENOUGH_MEMORY,
                    String.format(
                            Locale.ROOT,
                            "This value needs a heap of %d MB (-Xmx%dm), and this instance has %d MB. %s",
                            needed,
                            needed,
                            heap.heap() / HeapPlan.MIB,
                            summaryHint(query.formula())));
        }
    }

    private static String summaryHint(Formula formula) {
        return "/" + formula.label() + "/{n}/summary gives the digit count and the first and last digits up to 10^100.";
    }
}
