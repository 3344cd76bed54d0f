package dev.factorial.bench;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.MULTINOMIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;
import static dev.factorial.function.MathFunction.RISING_FACTORIAL;
import static dev.factorial.function.MathFunction.SUBFACTORIAL;
import static dev.factorial.function.MathFunction.SUPERFACTORIAL;

import dev.factorial.function.MathFunction;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The functions that GMP has no call for, and negative n: beside peers, beside the service's own equals, and at ten times the size. */
record Relatives(Judge judge, SplittableRandom random, Effort effort) {
    private static final int MILLION = 1_000_000;
    private static final int PARTS = 10;

    /** A freshly started service with default settings gets each n once. */
    void againstPeers() throws IOException, InterruptedException {
        int count = effort == Effort.QUICK ? 3 : 7;
        List<Work> superfactorials = random.ints(2700, 3300)
                .distinct()
                .limit(count)
                .mapToObj(n -> new Work(SUPERFACTORIAL, n, 0, 10))
                .toList();
        Table table = new Table("Against peers", List.of("Work", "This service", "Peer", "Ratio"));
        try (Server server = new Server(Server.THIS_JDK)) {
            race(table, "sf(n) near 3,000", server, Peer.gmp(), superfactorials);
            for (Peer peer : List.of(Peer.gmp(), Peer.pari())) {
                race(table, "!n near 10^6", server, peer, Work.near(SUBFACTORIAL, MILLION, 10, count, random));
            }
        }
    }

    private void race(Table table, String name, Server server, Peer peer, List<Work> works)
            throws IOException, InterruptedException {
        if (peer.contender().isEmpty()) {
            table.row(name, "", "skipped: " + peer.name() + " is not installed", "");
            return;
        }
        Turns turns = new Turns(judge);
        turns.time(server, peer.contender().get(), works);
        turns.report(table, name + ", " + peer.name());
    }

    void againstEquals() throws IOException, InterruptedException {
        Table table = new Table("Beside an equal, digit for digit", List.of("Work", "Time", "Equal", "Ratio"));
        try (Server server = new Server(Server.THIS_JDK, Server.NO_CACHE, Server.LARGEST_N)) {
            for (Work work : withEquals().stream()
                    .flatMap(sizes -> Stream.of(sizes.usual(), sizes.large()))
                    .distinct()
                    .toList()) {
                Work equal = equalOf(work);
                Turns turns = new Turns(judge);
                for (int turn = effort == Effort.QUICK ? 3 : work.digits() < 20 * MILLION ? 15 : 5; turn > 0; turn--) {
                    turns.time(server, work, server, equal);
                }
                turns.report(table, work.name() + " beside " + equal.name());
            }
        }
    }

    void tenfold() throws IOException, InterruptedException {
        Stream<Family.Sizes> others =
                Stream.of(sizes(SUPERFACTORIAL, 3000, 0, 8800, 0), sizes(SUBFACTORIAL, MILLION, 0, 8_600_000, 0));
        Family.tenfold(
                judge, effort, Stream.concat(others, withEquals().stream()).toList());
    }

    private static List<Family.Sizes> withEquals() {
        return List.of(
                sizes(RISING_FACTORIAL, 9 * MILLION, MILLION, 90 * MILLION, 9 * MILLION),
                sizes(PERMUTATIONS, -9 * MILLION, MILLION + 1, -90 * MILLION, 9 * MILLION + 1),
                sizes(BINOMIAL, -7 * MILLION, 3 * MILLION + 1, -70 * MILLION, 30 * MILLION + 1),
                sizes(MULTINOMIAL, MILLION / 10, PARTS, MILLION, PARTS),
                sizes(MULTINOMIAL, MILLION, PARTS, 10 * MILLION, PARTS));
    }

    private static Family.Sizes sizes(MathFunction function, long n, long k, long largeN, long largeK) {
        return new Family.Sizes(new Work(function, n, k, 10), new Work(function, largeN, largeK, 10));
    }

    /** The same absolute value; or, for a multinomial, the central binomial of the same length. */
    private static Work equalOf(Work work) {
        if (work.function() == MULTINOMIAL) {
            long half = (long) (work.digits() / Math.log10(4));
            return new Work(BINOMIAL, 2 * half, half, 10);
        }
        return new Work(
                work.function() == BINOMIAL ? BINOMIAL : PERMUTATIONS, Math.abs(work.n()) + work.k() - 1, work.k(), 10);
    }
}
