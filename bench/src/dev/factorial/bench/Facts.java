package dev.factorial.bench;

import com.google.common.math.Quantiles;
import dev.factorial.function.MathFunction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Summaries, which need no value. */
final class Facts {
    private static final int SUMMARIES = 200;

    private final SplittableRandom random;

    Facts(SplittableRandom random) {
        this.random = random;
    }

    /** For n of every length up to 100 digits, and k of any length up to n's. */
    void summaries() throws IOException, InterruptedException {
        Table table = new Table("Summaries", List.of("Function", "Median", "Slowest of " + SUMMARIES));
        try (Server server = new Server(Server.THIS_JDK, Server.SMALL_HEAP)) {
            for (MathFunction function : MathFunction.values()) {
                if (function.reach() != MathFunction.Reach.MAX_N) {
                    timeSummaries(
                            server,
                            table,
                            function.label(),
                            round -> function.route()
                                    .replace("{n}", number(1 + round % 100))
                                    .replace("{k}", number(1 + random.nextInt(1 + round % 100))));
                }
            }
            timeSummaries(
                    server,
                    table,
                    "permutations next to a power of ten",
                    round -> "/permutations/1e" + (10 + round % 90) + "/" + random.nextInt(2, 100_000));
            timeSummaries(
                    server,
                    table,
                    "binomial of a long n and a small k",
                    round -> "/binomial/" + number(100) + "/" + (long) Math.pow(10, random.nextDouble(1, 5)));
        }
    }

    /** As many requests again go first, to warm the service. */
    private static void timeSummaries(Server server, Table table, String name, IntFunction<String> path)
            throws IOException {
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < 2 * SUMMARIES; round++) {
            times.add(server.get(path.apply(round) + "/summary").seconds());
        }
        List<Double> warm = times.subList(SUMMARIES, times.size());
        table.row(
                name,
                Table.time(Quantiles.median().compute(warm)),
                Table.time(Quantiles.percentiles().index(100).compute(warm)));
    }

    private String number(int digits) {
        StringBuilder number = new StringBuilder().append(random.nextInt(1, 10));
        random.ints(digits - 1, 0, 10).forEach(number::append);
        return number.toString();
    }
}
