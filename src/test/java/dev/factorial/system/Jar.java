package dev.factorial.system;

import dev.factorial.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The packaged service, running in an empty folder of its own. */
record Jar(Program program, Endpoint endpoint) implements AutoCloseable {
    static final String READINESS = "/actuator/health/readiness";

    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Path FILE = Path.of("target", "factorial-service.jar").toAbsolutePath();

    /** Only starts it, so that several can warm up at once. */
    static Jar start(Path scratch, Endpoint endpoint, List<String> javaFlags, String... arguments) throws IOException {
        return start(JDK, scratch, endpoint, javaFlags, arguments);
    }

    static Jar start(Path jdk, Path scratch, Endpoint endpoint, List<String> javaFlags, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
        command.addAll(javaFlags);
        command.addAll(List.of("-jar", FILE.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Files.createTempDirectory(scratch, "empty").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"));
        environment.put("SERVER_ADDRESS", endpoint.host());
        environment.put("PORT", Integer.toString(endpoint.port()));
        return new Jar(new Program(builder, Files.createTempFile(scratch, "jar", ".log")), endpoint);
    }

    void awaitReady() throws IOException {
        program.await("readiness", () -> endpoint.get(READINESS).statusCode() == 200);
    }

    void awaitWarm() throws IOException {
        awaitReady();
        program.await("the warm-up's end", () -> !kernel().get("warmingUp").asBoolean());
    }

    String sha256(String target) throws IOException, InterruptedException {
        return Reference.sha256(endpoint.download(target).body());
    }

    JsonNode kernel() throws IOException, InterruptedException {
        return JsonMapper.shared()
                .readTree(endpoint.get("/actuator/info").body())
                .get("kernel");
    }

    /** A Prometheus metric that has no labels. */
    double metric(String name) throws IOException, InterruptedException {
        return endpoint.get("/actuator/prometheus")
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No metric " + name));
    }

    @Override
    public void close() {
        program.close();
    }
}
