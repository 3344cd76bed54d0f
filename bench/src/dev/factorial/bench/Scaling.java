package dev.factorial.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** How time and memory grow with n. */
final class Scaling {
    private static final int MILLION = 1_000_000;
    private static final int SWEEP_STEPS = 40;
    private static final int SWEEP_PASSES = 3;
    private static final int HUGE_RUNS = 3;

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
                Footprint footprint = Footprint.of(Work.factorial(n));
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
                Work work = Work.factorial(sizes[step]);
                nanos[step] = Math.min(nanos[step], 1e9 * judge.once(server, work) / work.digits());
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
}
