package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.factorial.testing.Tools;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Boot's setting for virtual threads must not lift the bound on requests that run at once. */
@Tag("programs")
class VirtualThreadsIT {
    private static final Path JDKS = Path.of("/usr/lib/jvm");

    private static Path jdk25() throws IOException {
        assumeTrue(Files.isDirectory(JDKS), "there is no " + JDKS);
        try (DirectoryStream<Path> homes = Files.newDirectoryStream(JDKS)) {
            for (Path home : homes) {
                Path release = home.resolve("release");
                if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
                    return home;
                }
            }
        }
        return abort("there is no JDK 25 under " + JDKS);
    }

    @Test
    void aFloodOfStreamsIsAnsweredOrRefused(@TempDir Path scratch) throws Exception {
        Endpoint endpoint = Endpoint.free();
        String[] settings = {
            "--spring.threads.virtual.enabled=true", "--server.http2.enabled=true", "--factorial.warm-up=off"
        };
        String h2load = Tools.find("h2load").toString();
        try (Jar jar = Jar.start(jdk25(), scratch, endpoint, List.of("-Xmx256m"), settings)) {
            jar.awaitReady();
            Path log = scratch.resolve("requests.tsv");
            String url = "http://" + endpoint + "/factorial/5000";
            var command = new ProcessBuilder(h2load, "-c100", "-m100", "-n10000", "--log-file=" + log, url);

            try (Program load = new Program(command, scratch.resolve("h2load.log"))) {
                assertThat(load.exitStatus()).isZero();
            }

            assertThat(Files.readAllLines(log).stream().map(line -> line.split("\t")[1]))
                    .hasSize(10_000)
                    .contains("200")
                    .isSubsetOf("200", "503");
            assertThat(jar.metric("factorial_request_threads_busy")).isPositive();
            jar.program().terminate();
            assertThat(jar.program().exitStatus()).isEqualTo(143);
            assertThat(jar.program().output()).doesNotContain("OutOfMemoryError");
        }
    }
}
