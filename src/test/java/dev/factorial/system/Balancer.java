package dev.factorial.system;

import dev.factorial.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Real HAProxy on deploy/haproxy.cfg. Only addresses differ from compose's, and replicas are found by name as there. */
record Balancer(Program program, Endpoint endpoint, NameServer names) implements AutoCloseable {
    /** Starts it with no replica yet. */
    static Balancer start(Path scratch, int replicaPort) throws IOException {
        return start(scratch, replicaPort, Map.of());
    }

    static Balancer start(Path scratch, int replicaPort, Map<String, String> settings) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Tools.find("haproxy").toString(), "-db", "-f", "deploy/haproxy.cfg");
        Endpoint endpoint = Endpoint.free();
        NameServer names = new NameServer();
        builder.environment()
                .putAll(Map.of(
                        "BALANCER_BIND", endpoint.toString(),
                        "BALANCER_DNS", names.address(),
                        "BALANCER_REPLICAS", "factorial:" + replicaPort));
        builder.environment().putAll(settings);
        Program program = new Program(builder, Files.createTempFile(scratch, "haproxy", ".log"));
        program.await("an open port", () -> endpoint.get("/actuator").statusCode() == 404);
        return new Balancer(program, endpoint, names);
    }

    @Override
    public void close() {
        program.close();
        names.close();
    }
}
