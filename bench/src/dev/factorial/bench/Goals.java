package dev.factorial.bench;

import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.SWING;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The headline ratios. A freshly started service with default settings gets each n once, as a user would send it. */
final class Goals {
    private static final int MILLION = 1_000_000;
    private static final int HUGE = 100 * MILLION;

    private final Judge judge;
    private final SplittableRandom random;
    private final Effort effort;

    Goals(Judge judge, SplittableRandom random, Effort effort) {
        this.judge = judge;
        this.random = random;
        this.effort = effort;
    }

    private record Race(String name, List<Work> works) {}

    void againstGmp() throws IOException, InterruptedException {
        int longRuns = effort == Effort.QUICK ? 3 : 7;
        List<Race> races = new ArrayList<>(List.of(
                new Race("n! near 10^6", Work.near(FACTORIAL, MILLION, 10, 15, random)),
                new Race("n! near 10^7", Work.near(FACTORIAL, 10 * MILLION, 10, longRuns, random)),
                new Race("n! near 10^7, base 16", Work.near(FACTORIAL, 10 * MILLION, 16, longRuns, random)),
                new Race("n≀ at 10^8", List.of(new Work(SWING, HUGE, 0, 10)))));
        if (effort == Effort.HUGE) {
            races.add(new Race("n! at 10^8", List.of(Work.factorial(HUGE))));
        }
        run("Against GMP", races);
    }

    /** Each of the other functions at neighbouring n, which take the same time but are not in the cache. */
    void family() throws IOException, InterruptedException {
        run(
                "The family against GMP",
                Family.USUAL.stream()
                        .map(work -> new Race(work.name(), Family.neighbours(work, 0, effort == Effort.QUICK ? 1 : 3)))
                        .toList());
    }

    private void run(String title, List<Race> races) throws IOException, InterruptedException {
        Optional<Contender> gmp = Peer.gmp().contender();
        Table table = new Table(title, List.of("Work", "This service", "GMP", "Ratio"));
        try (Server server = new Server(Server.THIS_JDK)) {
            for (Race race : races) {
                double[] ours = new double[race.works().size()];
                double[] theirs = new double[ours.length];
                for (int i = 0; i < ours.length; i++) {
                    Work work = race.works().get(i);
                    theirs[i] = gmp.isPresent() ? judge.once(gmp.get(), work) : 0;
                    ours[i] = judge.once(server, work);
                }
                if (gmp.isPresent()) {
                    report(table, race.name(), ours, theirs);
                } else {
                    table.row(race.name(), Table.time(median(ours)), "skipped: gmpy2 is not installed", "");
                }
            }
        }
    }

    private static void report(Table table, String name, double[] faster, double[] slower) {
        double[] ratios = new double[faster.length];
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = slower[i] / faster[i];
        }
        table.row(name, Table.time(median(faster)), Table.time(median(slower)), Table.ratio(median(ratios)));
    }

    private static double median(double[] values) {
        return Quantiles.median().compute(values);
    }
}
