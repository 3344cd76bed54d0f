package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.factorial.web.answer.Answer;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The packaged service, in a JVM of its own on loopback. Its times run from connecting to the last byte. */
final class Server implements Contender, AutoCloseable {
    static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    static final Path THIS_JAR = Path.of("target/factorial-service.jar");

    /** Makes every request a cache miss, so that one n can be timed repeatedly. */
    static final String NO_CACHE = "-Dfactorial.cache-size=0";

    static final String LARGEST_N = "-Dfactorial.max-n=1000000000";

    /** Enough up to 10^7!. */
    static final String SMALL_HEAP = "-Xmx2g";

    private static final Path LOG = Path.of("target/bench/server.log");
    private static final int POLL_MILLIS = 200;

    private final InetSocketAddress address;
    private final Process process;

    Server(Path jdk, String... jvmOptions) throws IOException, InterruptedException {
        this(jdk, THIS_JAR, List.of(jvmOptions));
    }

    /** Returns when it has warmed up. */
    Server(Path jdk, Path jar, List<String> jvmOptions) throws IOException, InterruptedException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = new InetSocketAddress(free.getInetAddress(), free.getLocalPort());
        }
        List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString(), "-Xmx4g"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", jar.toString()));
        command.add("--server.address=" + address.getAddress().getHostAddress());
        command.add("--server.port=" + address.getPort());
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        while (!isReady()) {
            if (!process.isAlive()) {
                throw new IOException("the service did not start; see " + LOG);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Waits until the JIT has compiled what it has queued, for which it would otherwise take a core from the next work. */
    void awaitRest() throws InterruptedException {
        Duration before;
        do {
            before = processorTime();
            Thread.sleep(POLL_MILLIS);
        } while (processorTime().minus(before).toMillis() > POLL_MILLIS / 10);
    }

    private Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private boolean isReady() throws IOException {
        try {
            return Download.of(address, "/actuator/health/readiness", 0).isOk()
                    && !US_ASCII.decode(get("/actuator/info").body()).toString().contains("\"warmingUp\":true");
        } catch (ConnectException notYet) {
            return false;
        }
    }

    @Override
    public Answer run(Work work) throws IOException {
        return run(work, "");
    }

    Contender using(String algorithm) {
        return work -> run(work, "&algorithm=" + algorithm);
    }

    private Answer run(Work work, String moreParameters) throws IOException {
        String target = work.path() + "?base=" + work.base() + moreParameters;
        Download download = Download.of(address, target, Math.toIntExact(work.digits()));
        if (!download.isOk() || !download.head().contains("compute;dur=")) {
            throw new IOException(target + " was not computed:\n" + download.head());
        }
        return new Answer(download.seconds(), download.body());
    }

    URI uri(String target) {
        return URI.create("http://localhost:" + address.getPort() + target);
    }

    /** A gauge or a counter without labels, by its name in Prometheus. */
    double metric(String name) throws IOException {
        return US_ASCII.decode(get("/actuator/prometheus").body())
                .toString()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    Download get(String target) throws IOException {
        Download download = Download.of(address, target, 0);
        if (!download.isOk()) {
            throw new IOException(target + " failed:\n" + download.head());
        }
        return download;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
