package dev.factorial.bench;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.FACTORIAL;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.Expression;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Library Checker's three workloads through {@code POST /batch}, each on a new service and each round with a new
 * modulus. A sample of the answers is held against the linear pass, with no table.
 */
final class Batches {
    private static final int MOST_LINES = 200_000;
    private static final int SAMPLE = 5;

    private final SplittableRandom random;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Workload(String name, int questions, Supplier<Expression> question, List<Long> moduli) {}

    Batches(SplittableRandom random) {
        this.random = random;
    }

    void run() throws IOException, InterruptedException {
        Table table = new Table("Batches", List.of("Work", "Questions", "First", "Median of the next 3"));
        for (Workload workload : List.of(
                new Workload(
                        "n! mod a prime near 10^9",
                        100_000,
                        () -> FACTORIAL.of(random.nextInt(998_244_353)),
                        List.of(998_244_353L, 1_000_000_007L, 1_000_000_009L, 1_004_535_809L)),
                new Workload(
                        "C(n, k) mod m, for n up to 10^18 and m up to 10^6",
                        200_000,
                        () -> binomial(1_000_000_000_000_000_000L),
                        List.of(720_720L, 510_510L, 524_288L, 999_983L)),
                new Workload(
                        "C(n, k) mod a prime below 2^30, for n below 10^7",
                        1_000_000,
                        () -> binomial(10_000_000),
                        List.of(1_073_741_789L, 998_244_353L, 1_000_000_007L, 1_000_000_009L)))) {
            List<Double> seconds = new ArrayList<>();
            try (Server server = new Server(Server.THIS_JDK)) {
                for (long m : workload.moduli()) {
                    seconds.add(time(
                            server,
                            Stream.generate(workload.question())
                                    .limit(workload.questions())
                                    .toList(),
                            m));
                }
            }
            table.row(
                    workload.name(),
                    Table.count(workload.questions()),
                    Table.time(seconds.get(0)),
                    Table.time(Quantiles.median().compute(seconds.subList(1, seconds.size()))));
        }
    }

    private Expression binomial(long below) {
        long n = random.nextLong(below);
        return BINOMIAL.of(n, random.nextLong(n + 1));
    }

    /** The requests go one after another. Writing their lines is not timed. */
    private double time(Server server, List<Expression> questions, long m) throws IOException, InterruptedException {
        double seconds = 0;
        List<String> answers = new ArrayList<>();
        for (List<Expression> batch : Lists.partition(questions, MOST_LINES)) {
            String lines = batch.stream()
                    .map(question -> "/" + question.name().replace('-', '/') + "/mod/" + m + "\n")
                    .collect(Collectors.joining());
            HttpRequest request = HttpRequest.newBuilder(server.uri("/batch"))
                    .POST(HttpRequest.BodyPublishers.ofString(lines))
                    .build();
            long start = System.nanoTime();
            HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
            seconds += (System.nanoTime() - start) / 1e9;
            if (response.statusCode() != 200) {
                throw new IOException("a batch failed: " + response.body());
            }
            response.body().lines().forEach(answers::add);
        }
        requireRight(questions, m, answers);
        return seconds;
    }

    private void requireRight(List<Expression> questions, long m, List<String> answers) {
        if (answers.size() != questions.size()) {
            throw new IllegalStateException(answers.size() + " answers to " + questions.size() + " questions");
        }
        try (Team team = new Workers(2, new Buffers()).team(2, () -> false)) {
            Workspace workspace = new Workspace(team, new MiddleProduct(Kernel.best()), new PrimeSieve()::upTo);
            random.ints(SAMPLE, 0, answers.size()).forEach(line -> {
                Expression question = questions.get(line);
                String right = question.modulo(RemainderPlanner.plain(m))
                        .find(workspace)
                        .toString();
                if (!right.equals(answers.get(line))) {
                    throw new IllegalStateException("a wrong answer for " + question + " mod " + m);
                }
            });
        }
    }
}
