package dev.factorial.bench;

import dev.factorial.algorithm.Algorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sections that time decimal factorials at each power of ten: peers, algorithms and kernels. */
final class Curves {
    private static final List<Integer> SIZES = List.of(10_000, 100_000, 1_000_000, 10_000_000);
    private static final int ANY_N = Integer.MAX_VALUE;

    private final Judge judge;
    private final List<Integer> sizes;
    private final List<Plot> plots = new ArrayList<>();

    Curves(Judge judge, Effort effort) {
        this.sizes = effort == Effort.QUICK ? SIZES.subList(0, SIZES.size() - 1) : SIZES;
        this.judge = judge;
    }

    List<Plot> plots() {
        return plots;
    }

    void peers() throws IOException, InterruptedException {
        Chart chart = new Chart("Peers: n! as decimal text");
        try (Server server = new Server(Server.THIS_JDK, Server.SMALL_HEAP, Server.NO_CACHE)) {
            chart.add("this service", server, ANY_N);
        }
        for (Peer peer : Peer.all()) {
            if (peer.contender().isPresent()) {
                chart.add(peer.name(), peer.contender().get(), peer.maxN());
            } else {
                chart.table.row(peer.name(), "skipped: not installed");
            }
        }
    }

    void algorithms() throws IOException, InterruptedException {
        Chart chart = new Chart("Algorithms");
        try (Server server = new Server(Server.THIS_JDK, Server.SMALL_HEAP, Server.NO_CACHE)) {
            for (Algorithm algorithm : Algorithm.values()) {
                if (algorithm != Algorithm.AUTO) {
                    chart.add(algorithm.label(), server.using(algorithm.label()), algorithm.maxN());
                }
            }
        }
    }

    void kernels() throws IOException, InterruptedException {
        Chart chart = new Chart("Kernels");
        for (int version : List.of(17, 25)) {
            Optional<Path> jdk = findJdk(version);
            if (jdk.isEmpty()) {
                chart.table.row("JDK " + version, "skipped: not installed");
                continue;
            }
            addKernel(chart, "JDK " + version + ", full width", jdk.get(), "-XX:+UseFMA");
            if (System.getProperty("os.arch").matches("amd64|x86_64")) {
                addKernel(chart, "JDK " + version + ", AVX2", jdk.get(), "-XX:UseAVX=2");
            }
            addKernel(chart, "JDK " + version + ", scalar", jdk.get(), "-XX:-UseFMA");
        }
    }

    private static void addKernel(Chart chart, String name, Path jdk, String option)
            throws IOException, InterruptedException {
        try (Server server = new Server(jdk, Server.SMALL_HEAP, Server.NO_CACHE, option)) {
            chart.add(name, server, ANY_N);
        }
    }

    /** Among the running JDK and its neighbours in the same folder. */
    private static Optional<Path> findJdk(int version) throws IOException {
        try (Stream<Path> neighbours = Files.list(Server.THIS_JDK.resolve(".."))) {
            for (Path jdk :
                    Stream.concat(Stream.of(Server.THIS_JDK), neighbours).toList()) {
                Path release = jdk.resolve("release");
                if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
                    return Optional.of(jdk);
                }
            }
        }
        return Optional.empty();
    }

    private final class Chart {
        private final Table table;
        private final Plot plot;

        Chart(String title) {
            table = new Table(
                    title,
                    Stream.concat(Stream.of("n"), sizes.stream().map(Table::count))
                            .toList());
            plot = new Plot(title);
            plots.add(plot);
        }

        void add(String name, Contender contender, int maxN) throws IOException, InterruptedException {
            List<String> row = new ArrayList<>(List.of(name));
            for (int n : sizes) {
                if (n > maxN) {
                    row.add("");
                    continue;
                }
                double seconds = judge.typical(contender, Work.factorial(n));
                row.add(Table.time(seconds));
                plot.add(name, n, seconds);
            }
            table.row(row);
        }
    }
}
