package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.Quantiles;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.MathFunction;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** The answers that need no value: summaries and remainders. */
final class Facts {
    private static final int SUMMARIES = 200;
    private static final int PASSES = 7;
    private static final long PRIME_MODULUS = 999_999_999_999_999_989L;

    /** Above every n here, so that the remainder is not 0 at once. */
    private static final long SMALL_PRIME_MODULUS = 2_147_483_647;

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

    /** A linear pass over HTTP, in turns with the residue check's product of as many factors in this JVM. */
    void remainders() throws IOException, InterruptedException {
        Table table = new Table("Remainders, for each factor", List.of("Work", "Remainder", "The check", "Ratio"));
        try (Server server = new Server(Server.THIS_JDK, Server.SMALL_HEAP)) {
            for (long m : List.of(SMALL_PRIME_MODULUS, PRIME_MODULUS)) {
                List<Double> passes = new ArrayList<>();
                List<Double> checks = new ArrayList<>();
                BigInteger last = BigInteger.ZERO;
                for (long n = 1_000_000_000; n < 1_000_000_000 + PASSES; n++) {
                    Download answer = server.get("/factorial/" + n + "/mod/" + m);
                    passes.add(1e9 * answer.seconds() / n);
                    last = requireNext(last, n, m, answer);
                    checks.add(1e9 * secondsToCheck(n) / n);
                }
                double pass = Quantiles.median().compute(passes);
                double check = Quantiles.median().compute(checks);
                table.row(
                        "10^9! mod " + Table.count(m),
                        Table.number(pass) + " ns",
                        Table.number(check) + " ns",
                        Table.ratio(pass / check));
            }
        }
    }

    /** n! is n times the one before. */
    private static BigInteger requireNext(BigInteger last, long n, long m, Download answer) {
        BigInteger given =
                new BigInteger(US_ASCII.decode(answer.body()).toString().strip());
        BigInteger expected = last.multiply(BigInteger.valueOf(n)).mod(BigInteger.valueOf(m));
        if (given.signum() == 0 || (last.signum() != 0 && !given.equals(expected))) {
            throw new IllegalStateException("a wrong answer for " + n + "! mod " + m);
        }
        return given;
    }

    private static double secondsToCheck(long n) {
        int threads = Runtime.getRuntime().availableProcessors();
        try (Team team = new Workers(threads, new Buffers()).team(threads, () -> false)) {
            long start = System.nanoTime();
            Residues.MODULUS.product(1, 1, n, team);
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
