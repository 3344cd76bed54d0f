package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.math.Quantiles;
import dev.factorial.function.MathFunction;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Summaries and HEAD beside a cached small value, in turns on one warm connection. No other request is repeated. */
final class SmallAnswers {
    private static final int WARMING_ROUNDS = 6000;
    private static final int ROUNDS = 2000;
    private static final String CACHED = "a cached small value";
    private static final String LENGTH = "Content-Length: ";

    private final SplittableRandom random;

    SmallAnswers(SplittableRandom random) {
        this.random = random;
    }

    /** For a summary, n has 1 to 100 digits, and k any length up to n's. */
    private Map<String, Supplier<String>> requests() {
        Map<String, Supplier<String>> requests = new LinkedHashMap<>();
        requests.put(CACHED, () -> "GET /factorial/20");
        requests.put("HEAD of a factorial", () -> "HEAD /factorial/" + random.nextInt(10_000_000));
        requests.put(
                "HEAD of a binomial",
                () -> "HEAD /binomial/" + random.nextInt(100_000_000) + "/" + random.nextInt(1_000_000));
        for (MathFunction function : MathFunction.values()) {
            if (function.hasLogarithm()) {
                int longest = function.reach() == MathFunction.Reach.MAX_N ? 8 : 100;
                requests.put("summary: " + function.label(), () -> {
                    int digits = 1 + random.nextInt(longest);
                    String k = number(1 + random.nextInt(function.takesList() ? Math.min(99, digits) : digits));
                    k = function.takesList() ? k + "," + number(Math.min(99, digits)) + "," + number(2) : k;
                    return summary(
                            function.route().replace("{n}", number(digits)).replace("{k}", k));
                });
            }
        }
        requests.put("summary: factorial, 100 digits", () -> summary("/factorial/" + number(100)));
        requests.put("summary: binomial, 100 digits", () -> summary("/binomial/" + number(100) + "/" + number(99)));
        requests.put(
                "summary: permutations next to a power of ten",
                () -> summary("/permutations/1e" + random.nextInt(10, 100) + "/" + random.nextInt(2, 100_000)));
        return requests;
    }

    private static String summary(String path) {
        return "GET " + path + "/summary";
    }

    private String number(int digits) {
        StringBuilder number = new StringBuilder().append(random.nextInt(1, 10));
        random.ints(digits - 1, 0, 10).forEach(number::append);
        return number.toString();
    }

    void run() throws IOException, InterruptedException {
        Map<String, Supplier<String>> requests = requests();
        Map<String, List<Double>> times = new LinkedHashMap<>();
        try (Server server = new Server(Server.THIS_JDK, "-Dserver.tomcat.max-keep-alive-requests=-1")) {
            URI uri = server.uri("/");
            try (Socket socket = new Socket(uri.getHost(), uri.getPort())) {
                InputStream input = new BufferedInputStream(socket.getInputStream());
                for (int round = 0; round < WARMING_ROUNDS + ROUNDS; round++) {
                    for (var request : requests.entrySet()) {
                        times.computeIfAbsent(request.getKey(), any -> new ArrayList<>())
                                .add(seconds(request.getValue().get(), socket, input));
                    }
                }
            }
        }
        times.values().forEach(all -> all.subList(0, WARMING_ROUNDS).clear());
        double cached = Quantiles.median().compute(times.getOrDefault(CACHED, List.of()));
        Table table = new Table("Small answers", List.of("Request", "Median", "Ratio", "99th percentile"));
        times.forEach((name, seconds) -> table.row(
                name,
                Table.time(Quantiles.median().compute(seconds)),
                Table.ratio(Quantiles.median().compute(seconds) / cached),
                Table.time(Quantiles.percentiles().index(99).compute(seconds))));
    }

    private static double seconds(String request, Socket socket, InputStream input) throws IOException {
        byte[] bytes = (request + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(ISO_8859_1);
        long start = System.nanoTime();
        socket.getOutputStream().write(bytes);
        String status = readLine(input);
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new IOException(request + " failed: " + status);
        }
        long length = 0;
        for (String line = readLine(input); !line.isEmpty(); line = readLine(input)) {
            length = line.startsWith(LENGTH) ? Long.parseLong(line.substring(LENGTH.length())) : length;
        }
        input.skipNBytes(request.startsWith("HEAD") ? 0 : length);
        return (System.nanoTime() - start) / 1e9;
    }

    private static String readLine(InputStream input) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
