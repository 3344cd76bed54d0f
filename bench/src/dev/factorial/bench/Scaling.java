package dev.factorial.bench;

import com.google.common.math.Quantiles;
import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.primes.PrimeSieve;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAccumulator;

/** How time and memory grow with n. */
final class Scaling {
    private static final int MILLION = 1_000_000;
    private static final int SWEEP_STEPS = 40;
    private static final int SWEEP_PASSES = 3;
    private static final int HUGE_RUNS = 3;
    private static final int SUMMARIES = 400;

    private final Judge judge;
    private final Effort effort;

    Scaling(Judge judge, Effort effort) {
        this.judge = judge;
        this.effort = effort;
    }

    void decades() throws IOException, InterruptedException {
        Table table =
                new Table("Ten times the n", List.of("n", "Time", "Growth", "Work memory", "Growth", "Round-off"));
        double lastSeconds = 0;
        double lastBytes = 0;
        try (Server server = new Server(Server.THIS_JDK, Server.NO_CACHE)) {
            for (int n = MILLION; n <= (effort == Effort.HUGE ? 100 : 10) * MILLION; n *= 10) {
                double[] times = new double[HUGE_RUNS];
                for (int run = 0; run < times.length; run++) {
                    times[run] = judge.typical(server, Work.factorial(n));
                }
                double seconds = Quantiles.median().compute(times);
                Footprint footprint = Footprint.of(n);
                table.row(
                        Table.count(n),
                        Table.time(seconds),
                        n == MILLION ? "" : Table.ratio(seconds / lastSeconds),
                        Table.count(footprint.bytes() >> 20) + " MB",
                        n == MILLION ? "" : Table.ratio((double) footprint.bytes() / lastBytes),
                        Table.number(footprint.roundOff()));
                lastSeconds = seconds;
                lastBytes = (double) footprint.bytes();
            }
        }
    }

    /** Looks for cliffs. Each n keeps its best of a few passes, since noise only ever adds time. */
    void sweep() throws IOException, InterruptedException {
        int[] sizes = new int[SWEEP_STEPS + 1];
        Arrays.setAll(sizes, step -> (int) Math.round(MILLION * Math.pow(10, (double) step / SWEEP_STEPS)));
        double[] nanos = new double[sizes.length];
        Arrays.fill(nanos, Double.MAX_VALUE);
        try (Server server = new Server(Server.THIS_JDK, Server.NO_CACHE)) {
            for (int run = 0; run < SWEEP_PASSES * sizes.length; run++) {
                int step = run % sizes.length;
                double digits = Formula.FACTORIAL.logarithmBound(sizes[step]) / Math.log(10);
                nanos[step] = Math.min(nanos[step], 1e9 * judge.once(server, Work.factorial(sizes[step])) / digits);
            }
        }
        double largestStep = 1;
        for (int step = 1; step < sizes.length; step++) {
            largestStep = Math.max(largestStep, Math.max(nanos[step] / nanos[step - 1], nanos[step - 1] / nanos[step]));
        }
        Arrays.sort(nanos);
        new Table(
                        sizes.length + " n from 10^6 to 10^7",
                        List.of("Least per digit", "Most", "Largest step between neighbours"))
                .row(
                        Table.number(nanos[0]) + " ns",
                        Table.number(nanos[SWEEP_STEPS]) + " ns",
                        Table.ratio(largestStep));
    }

    /** For n of every length up to 100 digits. As many requests again go first, to warm the service. */
    static void summaries(SplittableRandom random) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        try (Server server = new Server(Server.THIS_JDK, Server.SMALL_HEAP)) {
            for (int round = 0; round < 2 * SUMMARIES; round++) {
                BigInteger n = BigInteger.ZERO;
                for (int digit = 0; digit <= round / 2 % 100; digit++) {
                    n = n.multiply(BigInteger.TEN).add(BigInteger.valueOf(random.nextInt(10)));
                }
                times.add(server.get((round % 2 == 0 ? "/factorial/" : "/swing/") + n + "/summary")
                        .seconds());
            }
        }
        List<Double> warm = times.subList(SUMMARIES, times.size());
        new Table("Summaries", List.of("Median", "Slowest of " + SUMMARIES))
                .row(
                        Table.time(Quantiles.median().compute(warm)),
                        Table.time(Quantiles.percentiles().index(100).compute(warm)));
    }

    /** The most that a computation on two threads borrows at once. It runs in this JVM, where it can be watched. */
    private record Footprint(long bytes, double roundOff) {
        static Footprint of(int n) {
            Buffers buffers = new Buffers();
            LongAccumulator peak = new LongAccumulator(Math::max, 0);
            try (Team team = new Workers(2, buffers).team(2, () -> {
                peak.accumulate(buffers.lentBytes());
                return false;
            })) {
                Arithmetic arithmetic = new Arithmetic(Kernel.best(), Radix.of(10), team);
                Formula.FACTORIAL.compute(n, Algorithm.AUTO, new PrimeSieve().upTo(n), arithmetic);
                return new Footprint(peak.get(), arithmetic.roundOff());
            }
        }
    }
}
