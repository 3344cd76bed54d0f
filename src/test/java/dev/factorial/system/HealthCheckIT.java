package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.KeyStores;
import dev.factorial.testing.Reference;
import dev.factorial.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** deploy/health-check against jars with the settings that move the probe. */
@Tag("programs")
class HealthCheckIT {
    @TempDir
    private Path scratch;

    private Program check(Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Tools.find("bash").toString(), "deploy/health-check");
        builder.environment().putAll(environment);
        return new Program(builder, Files.createTempFile(scratch, "check", ".log"));
    }

    private Jar start(Endpoint endpoint, String... arguments) throws IOException {
        return Jar.start(scratch, endpoint, List.of("-Xmx256m", "-Dfactorial.warm-up=off"), arguments);
    }

    private void assertFails(Map<String, String> environment, String reason) throws Exception {
        Program check = check(environment);
        assertThat(check.exitStatus()).isOne();
        assertThat(check.output()).contains(reason).hasLineCount(1);
    }

    @Test
    void itFollowsAContextPathOrSaysThatItDoesNotKnowIt() throws Exception {
        Endpoint endpoint = Endpoint.free();
        String port = "" + endpoint.port();
        assertFails(Map.of("SERVER_PORT", port), "nothing listens");
        try (Jar jar = start(endpoint, "--server.servlet.context-path=/math")) {
            Map<String, String> settings = Map.of("SERVER_PORT", port, "SERVER_SERVLET_CONTEXTPATH", "/math");
            jar.program().await("health", () -> check(settings).exitStatus() == 0);

            assertThat(check(Map.of("PORT", port, "SERVER_SERVLET_CONTEXT_PATH", "/math"))
                            .exitStatus())
                    .isZero();
            assertThat(check(Map.of(
                                    "JAVA_TOOL_OPTIONS",
                                    "-Dserver.port=" + port + " -Dserver.servlet.context-path=/math"))
                            .exitStatus())
                    .isZero();
            assertThat(check(Map.of("HEALTH_CHECK_URL", "http://" + endpoint + "/math" + Jar.READINESS))
                            .exitStatus())
                    .isZero();
            assertFails(Map.of("SERVER_PORT", port), "answered 404");
        }
    }

    @Test
    void itFollowsAManagementPortWithTls() throws Exception {
        Tools.find("openssl");

        Endpoint endpoint = Endpoint.free();
        int management = Endpoint.free().port();

        List<String> arguments = new ArrayList<>(KeyStores.argumentsForTls(scratch));
        arguments.addAll(List.of(
                "--server.servlet.context-path=/math",
                "--management.server.port=" + management,
                "--management.server.address=127.0.0.1"));

        try (Jar jar = start(endpoint, arguments.toArray(String[]::new))) {
            Map<String, String> settings = Map.of(
                    "SERVER_PORT",
                    "" + endpoint.port(),
                    "SERVER_SERVLET_CONTEXTPATH",
                    "/math",
                    "MANAGEMENT_SERVER_PORT",
                    "" + management);
            jar.program().await("health", () -> check(settings).exitStatus() == 0);

            // The same jar shows that values stream under TLS, in both protocols.
            for (String protocol : List.of("--http1.1", "--http2")) {
                Process curl = new ProcessBuilder(
                                Tools.find("curl").toString(),
                                "-sk",
                                "--noproxy",
                                "*",
                                protocol,
                                "https://" + endpoint + "/math/factorial/1e6")
                        .start();
                assertThat(Reference.sha256(curl.getInputStream()))
                        .isEqualTo(Reference.of("factorial", 1_000_000).sha256());
            }
        }
    }
}
