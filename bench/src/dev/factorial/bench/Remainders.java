package dev.factorial.bench;

import static dev.factorial.function.MathFunction.FACTORIAL;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.Quantiles;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** n! modulo a prime that is new each time, in turns with the last release's linear pass and with FLINT. */
final class Remainders {
    /** The last release that multiplied factor by factor. */
    private static final String LINEAR_RELEASE = "fa0b198";

    /** It refuses a longer pass. */
    private static final long LONGEST_PASS = 8_000_000_000L;

    private static final long TWO_BILLION = 2_000_000_000;
    private static final long TEN_TO_THE_10 = 10_000_000_000L;
    private static final long TEN_TO_THE_12 = 100 * TEN_TO_THE_10;
    private static final long LARGE_PRIMES = 999_999_999_000_000_000L;

    private static final int WARMING_REQUESTS = 40;
    private static final int PAUSE_MILLIS = 30;

    private static final int OURS = 0;
    private static final int RELEASED = 1;
    private static final int FLINT = 2;

    private final SplittableRandom random;
    private final Effort effort;

    record Timed(double seconds, long remainder) {}

    /** n is up to 2% below its size, and the prime up to 10^8 above {@code primes}. */
    private record Race(String name, long n, long primes, int rounds) {}

    @FunctionalInterface
    private interface Side {
        Timed run(long n, long p) throws IOException, InterruptedException;
    }

    Remainders(SplittableRandom random, Effort effort) {
        this.random = random;
        this.effort = effort;
    }

    void run() throws IOException, InterruptedException {
        int rounds = effort == Effort.QUICK ? 3 : 7;
        List<Race> races = List.of(
                new Race("n near 5·10^8, p near 10^9", 500_000_000, 1_000_000_000, rounds),
                new Race("n near 2·10^9, p near 10^18", TWO_BILLION, LARGE_PRIMES, rounds),
                new Race("n near 10^10, p near 10^18", TEN_TO_THE_10, LARGE_PRIMES, rounds),
                new Race("n near 10^12, p near 10^18", TEN_TO_THE_12, LARGE_PRIMES, rounds / 2));
        Optional<Flint> flint = Flint.find();
        String peer = flint.map(found -> "FLINT " + found.version()).orElse("FLINT, which is not installed");
        List<List<List<Double>>> times = new ArrayList<>();
        try (Server ours = new Server(Server.THIS_JDK);
                Server released = new Server(Server.THIS_JDK, Versus.jarOf(LINEAR_RELEASE), List.of())) {
            System.out.println("\nA new service's first remainder, for n = 2·10^9, takes "
                    + Table.time(
                            sideOf(ours).run(TWO_BILLION, prime(LARGE_PRIMES)).seconds()));
            for (int round = 0; round < WARMING_REQUESTS; round++) {
                sideOf(ours).run(100_000_000, prime(LARGE_PRIMES));
                sideOf(released).run(100_000_000, prime(LARGE_PRIMES));
            }
            Table table = new Table(
                    "n! modulo a new prime", List.of("Work", "This service", LINEAR_RELEASE, "Ratio", peer, "Ratio"));
            for (Race race : races) {
                Map<Integer, Side> sides = new TreeMap<>(Map.of(OURS, sideOf(ours)));
                if (race.n() <= LONGEST_PASS) {
                    sides.put(RELEASED, sideOf(released));
                }
                flint.ifPresent(found -> sides.put(FLINT, found::factorial));
                List<List<Double>> seconds = time(race, sides);
                times.add(seconds);
                report(table, race.name(), seconds);
            }
        }
        reportGrowth(
                median(times.get(1).get(RELEASED)),
                median(times.get(2).get(OURS)),
                median(times.get(3).get(OURS)));
    }

    private static Side sideOf(Server server) {
        return (n, p) -> {
            Download answer = server.get("/factorial/" + n + "/mod/" + p);
            return new Timed(
                    answer.seconds(),
                    Long.parseLong(US_ASCII.decode(answer.body()).toString().strip()));
        };
    }

    private long prime(long from) {
        return BigInteger.valueOf(from + random.nextInt(100_000_000))
                .nextProbablePrime()
                .longValueExact();
    }

    /** Each side's seconds. The order turns round each time, and all sides must agree. */
    private List<List<Double>> time(Race race, Map<Integer, Side> sides) throws IOException, InterruptedException {
        List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Map.Entry<Integer, Side>> order = new ArrayList<>(sides.entrySet());
        for (int round = 0; round < race.rounds(); round++, Collections.reverse(order)) {
            long n = race.n() - random.nextLong(race.n() / 50);
            long p = prime(race.primes());
            List<Long> remainders = new ArrayList<>();
            for (Map.Entry<Integer, Side> side : order) {
                Thread.sleep(PAUSE_MILLIS);
                Timed timed = side.getValue().run(n, p);
                seconds.get(side.getKey()).add(timed.seconds());
                remainders.add(timed.remainder());
            }
            if (remainders.stream().distinct().count() > 1) {
                throw new IllegalStateException(n + "! mod " + p + " is given as " + remainders);
            }
        }
        return seconds;
    }

    private static void report(Table table, String name, List<List<Double>> seconds) {
        List<Double> ours = seconds.get(OURS);
        List<String> cells = new ArrayList<>(List.of(name, Table.time(median(ours))));
        for (List<Double> theirs : List.of(seconds.get(RELEASED), seconds.get(FLINT))) {
            List<Double> ratios = IntStream.range(0, theirs.size())
                    .mapToObj(round -> theirs.get(round) / ours.get(round))
                    .toList();
            cells.addAll(
                    theirs.isEmpty()
                            ? List.of("", "")
                            : List.of(Table.time(median(theirs)), Table.ratio(median(ratios))));
        }
        table.row(cells);
    }

    private static void reportGrowth(double releasedAtTwoBillion, double hundredth, double largest) {
        Table table = new Table("Growth of remainders", List.of("10^12, against", "Ratio"));
        table.row(LINEAR_RELEASE + "'s time for 2·10^9", Table.ratio(largest / releasedAtTwoBillion));
        table.row("the time for 10^10", Table.ratio(largest / hundredth));
        long less = reservedBytes(TEN_TO_THE_10);
        long more = reservedBytes(TEN_TO_THE_12);
        table.row(
                "the heap reserved for 10^10 (%d MB against %d MB)".formatted(more >> 20, less >> 20),
                Table.ratio((double) more / less));
    }

    /** With two threads and ample heap. */
    private static long reservedBytes(long n) {
        FactoredModulus prime =
                FactoredModulus.of(BigInteger.valueOf(LARGE_PRIMES).nextProbablePrime());
        return FACTORIAL
                .of(n)
                .modulo(new RemainderPlanner(prime, new Allowance(Long.MAX_VALUE, 2, 0), false))
                .bytes();
    }

    private static double median(List<Double> values) {
        return Quantiles.median().compute(values);
    }
}
