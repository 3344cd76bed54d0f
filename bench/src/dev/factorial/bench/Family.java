package dev.factorial.bench;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.CATALAN;
import static dev.factorial.function.MathFunction.DOUBLE_FACTORIAL;
import static dev.factorial.function.MathFunction.MULTIFACTORIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;
import static dev.factorial.function.MathFunction.PRIMORIAL;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The sizes at which the factorial's relatives are timed, and how they do at ten times those. */
final class Family {
    private static final long VAST = 1_000_000_000_000_000_000L;

    static final List<Work> USUAL = List.of(
            new Work(BINOMIAL, 100_000_000, 30_000_000, 10),
            new Work(BINOMIAL, VAST, 100_000, 10),
            new Work(PERMUTATIONS, VAST, 100_000, 10),
            new Work(PERMUTATIONS, 10_000_000, 1_000_000, 10),
            new Work(CATALAN, 50_000_000, 0, 10),
            new Work(DOUBLE_FACTORIAL, 10_000_001, 0, 10),
            new Work(MULTIFACTORIAL, 10_000_000, 3, 10),
            new Work(PRIMORIAL, 100_000_000, 0, 10));

    private Family() {}

    /** Works with a slightly smaller n of the same parity and the same remainder by 3. Number 0 is the work itself. */
    static List<Work> neighbours(Work work, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> new Work(work.function(), work.n() - 6L * i, work.k(), work.base()))
                .toList();
    }

    /** A work, and one with about ten times the digits. */
    record Sizes(Work usual, Work large) {}

    static void tenfold(Judge judge, Effort effort) throws IOException, InterruptedException {
        tenfold(
                judge,
                effort,
                USUAL.stream()
                        .map(usual -> new Sizes(
                                usual,
                                new Work(
                                        usual.function(),
                                        usual.n() == VAST ? VAST : 10 * usual.n() - 9 * (usual.n() % 2),
                                        usual.function() == MULTIFACTORIAL ? usual.k() : 10 * usual.k(),
                                        usual.base())))
                        .toList());
    }

    static void tenfold(Judge judge, Effort effort, List<Sizes> all) throws IOException, InterruptedException {
        int runs = effort == Effort.QUICK ? 1 : 3;
        Table table = new Table(
                "Ten times the size",
                List.of("Work", "Time", "Work memory", "Growth of digits", "of time", "of memory"));
        try (Server server = new Server(Server.THIS_JDK, Server.NO_CACHE, Server.LARGEST_N, "-Xmx8g")) {
            for (Sizes sizes : all) {
                Work usual = sizes.usual();
                Work large = sizes.large();
                double seconds = median(judge, server, large, runs);
                long bytes = Footprint.of(large).bytes();
                table.row(
                        large.name(),
                        Table.time(seconds),
                        Table.count(bytes >> 20) + " MB",
                        Table.ratio((double) large.digits() / usual.digits()),
                        Table.ratio(seconds / median(judge, server, usual, runs)),
                        Table.ratio((double) bytes / Footprint.of(usual).bytes()));
            }
        }
    }

    private static double median(Judge judge, Server server, Work work, int runs)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            times.add(judge.once(server, work));
        }
        return Quantiles.median().compute(times);
    }
}
