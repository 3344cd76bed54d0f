package dev.factorial.testing;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** Debian's nginx with the manual's lines, which put the service under /math. */
public final class Nginx implements AutoCloseable {
    private final int port;
    private final Process process;

    public Nginx(Path scratch, int servicePort) throws IOException {
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        String folders = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + scratch + ";")
                .collect(Collectors.joining());
        String location = Manual.block("deployment.md", "nginx").replace("localhost:8080", "127.0.0.1:" + servicePort);
        Path configuration = Files.writeString(scratch.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http { access_log off; %s server { listen 127.0.0.1:%d; %s } }
                """.formatted(folders, port, location));
        process = new ProcessBuilder(
                        Tools.find("nginx").toString(),
                        "-p",
                        scratch.toString(),
                        "-e",
                        "nginx.log",
                        "-c",
                        configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("nginx.out").toFile())
                .start();
        Awaitility.await()
                .atMost(Eventually.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> new Socket("127.0.0.1", port).close());
    }

    public int port() {
        return port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
