package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** 1,000,000,000! to its last byte, beside a first 100,000,000!, each from a fresh service. It needs 22 GB. */
final class Billion {
    private static final Tally EXPECTED = new Tally(8_565_705_523L, 249_999_998, 1_271_824_943_253_701_933L);
    private static final Tally EXPECTED_TENTH = new Tally(756_570_557, 24_999_999, residueOfFactorial(100_000_000));

    private static final String BILLION = "/factorial/1000000000";
    private static final String TENTH = "/factorial/100000000";

    /** Each range crosses a limit of 32-bit arithmetic, or lies past both. */
    private static final List<Long> RANGE_STARTS = List.of((1L << 31) - 30, (1L << 32) - 30, 8_000_000_000L);

    private static final int RANGE_BYTES = 60;

    /** The default would not hold the value, and each range would compute it again. */
    private static final String CACHE = "-Dfactorial.cache-size=8GB";

    private final Table table = new Table(
            "A first request", List.of("Value", "Heap", "First byte", "Last byte", "Round-off", "Products redone"));

    private Billion() {}

    static void run() throws IOException, InterruptedException {
        Billion billion = new Billion();
        billion.time(TENTH, "2560m", EXPECTED_TENTH);
        double tenth = billion.time(TENTH, "20g", EXPECTED_TENTH);
        double whole = billion.time(BILLION, "20g", EXPECTED);
        System.out.println("\nTen times the n took " + Table.ratio(whole / tenth) + " the time, in the same heap.");
    }

    private double time(String path, String heap, Tally expected) throws IOException, InterruptedException {
        String maxN = "-Dfactorial.max-n=" + path.substring(path.lastIndexOf('/') + 1);
        try (Server server = new Server(Server.THIS_JDK, "-Xmx" + heap, maxN, "-Dfactorial.deadline=30m", CACHE)) {
            long start = System.nanoTime();
            Sampled text = new Sampled(open(server, path).getInputStream());
            double firstByte = (System.nanoTime() - start) / 1e9;
            require(expected, Tally.of(text));
            double lastByte = (System.nanoTime() - start) / 1e9;
            table.row(
                    path,
                    heap,
                    Table.time(firstByte),
                    Table.time(lastByte),
                    Table.number(server.metric("factorial_roundoff_max")),
                    Table.count((long) server.metric("factorial_products_redone_total")));
            checkHeadAndRanges(server, path, expected, text.samples);
            return lastByte;
        }
    }

    private static void checkHeadAndRanges(Server server, String path, Tally expected, Map<Long, StringBuilder> samples)
            throws IOException {
        HttpURLConnection head = open(server, path);
        head.setRequestMethod("HEAD");
        require(Long.toString(expected.digits()), head.getHeaderField("Digit-Count"));
        require(
                RANGE_STARTS.stream().filter(first -> first < expected.digits()).toList(),
                List.copyOf(samples.keySet()));
        for (Map.Entry<Long, StringBuilder> sample : samples.entrySet()) {
            String range = sample.getKey() + "-" + (sample.getKey() + RANGE_BYTES - 1);
            HttpURLConnection part = open(server, path);
            part.setRequestProperty("Range", "bytes=" + range);
            require("bytes " + range + "/" + (expected.digits() + 1), part.getHeaderField("Content-Range"));
            require(
                    sample.getValue().toString(),
                    new String(part.getInputStream().readAllBytes(), US_ASCII));
        }
    }

    private static HttpURLConnection open(Server server, String path) throws IOException {
        return (HttpURLConnection) server.uri(path).toURL().openConnection();
    }

    private static void require(Object expected, Object given) {
        if (!expected.equals(given)) {
            throw new IllegalStateException("expected " + expected + ", but got " + given);
        }
    }

    private static long residueOfFactorial(int n) {
        long residue = 1;
        for (int factor = 2; factor <= n; factor++) {
            residue = Tally.append(residue, factor, 0);
        }
        return residue;
    }

    /** Keeps the bytes of each range as they pass. */
    private static final class Sampled extends FilterInputStream {
        private final Map<Long, StringBuilder> samples = new TreeMap<>();
        private long position;

        Sampled(InputStream text) {
            super(text);
        }

        @Override
        public int read(byte[] buffer, int from, int most) throws IOException {
            int count = super.read(buffer, from, most);
            for (long first : RANGE_STARTS) {
                for (long at = Math.max(first, position); at < Math.min(first + RANGE_BYTES, position + count); at++) {
                    samples.computeIfAbsent(first, any -> new StringBuilder())
                            .append((char) buffer[from + (int) (at - position)]);
                }
            }
            position += count;
            return count;
        }
    }
}
