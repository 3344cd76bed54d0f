package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test starts a jar of its own, and watches its first seconds. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("soak")
class StartupIT {
    private static final Reference MILLION = Reference.of("factorial", 1_000_000);

    /** Two JVMs whose flags promise vectors, and whose trials therefore take many seconds. */
    private static final String NO_VECTORS = "-Xmx512m -XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport";

    private static final String SOME_VECTORS =
            "-Xmx512m -XX:+UnlockDiagnosticVMOptions -XX:+IgnoreUnrecognizedVMOptions"
                    + " -XX:DisableIntrinsic=_VectorConvert,_VectorReductionCoerced -XX:UseAVX=2";

    @TempDir
    private Path scratch;

    @AutoClose
    private Jar jar;

    private void start(String flags, String... arguments) throws IOException {
        jar = Jar.start(scratch, Endpoint.free(), List.of(flags.split(" ")), arguments);
    }

    private static void assumeVectors() {
        Optional<String> obstacle = Kernel.best().scalarReason();
        assumeTrue(obstacle.isEmpty(), obstacle::orElseThrow);
    }

    private int status(String probe) throws IOException, InterruptedException {
        return jar.endpoint().get("/actuator/health/" + probe).statusCode();
    }

    @ParameterizedTest
    @ValueSource(strings = {NO_VECTORS, SOME_VECTORS})
    void aJvmThatBoxesVectorsServesDuringItsTrialAndEndsOnTheScalarKernel(String flags) throws Exception {
        assumeVectors();
        start(flags);
        jar.awaitReady();

        assertThat(jar.kernel().get("warmingUp").asBoolean()).isTrue();
        assertThat(jar.kernel().get("type").asString()).isEqualTo("vector");
        assertThat(jar.sha256("/factorial/1e6")).isEqualTo(MILLION.sha256());

        jar.awaitWarm();
        assertThat(jar.kernel().get("type").asString()).isEqualTo("scalar");
        assertThat(jar.kernel().get("reason").asString()).contains("does not compile");
    }

    @Test
    void beforeReadyHoldsReadinessButNotLiveness() throws Exception {
        assumeVectors();
        start(SOME_VECTORS, "--factorial.warm-up=before-ready");
        jar.program()
                .await(
                        "liveness",
                        () -> status("liveness") == 200
                                && jar.program().output().contains("Started"));

        assertThat(status("readiness")).isEqualTo(503);
        jar.awaitReady();
        assertThat(jar.kernel().get("warmingUp").asBoolean()).isFalse();
    }

    @Test
    void withTheWarmUpOffTheTrialWaitsForAComputation() throws Exception {
        assumeVectors();
        start("-Xmx512m", "--factorial.warm-up=off");
        jar.awaitReady();
        assertThat(jar.kernel().get("warmingUp").asBoolean()).isFalse();
        assertThat(jar.program().output()).doesNotContain("Using the");

        assertThat(jar.sha256("/factorial/1e6")).isEqualTo(MILLION.sha256());

        jar.program().await("the verdict", () -> jar.program().output().contains("Using the vector kernel"));
    }

    @Test
    void anIdleServiceGivesBackItsBuffersAndHeapAndKeepsItsCache() throws Exception {
        start("-Xmx2g -XX:+UseG1GC");
        jar.awaitWarm();
        jar.sha256("/factorial/1e7");
        assertThat(jar.metric("factorial_memory_buffers_bytes")).isPositive();
        String heap = "jvm_memory_committed_bytes{area=\"heap\",id=\"G1 Old Gen\"}";
        double atWork = jar.metric(heap);

        jar.program()
                .await(
                        "the rest",
                        () -> jar.metric("factorial_memory_buffers_bytes") == 0 && jar.metric(heap) < atWork);

        assertThat(jar.endpoint()
                        .get("/factorial/1e7", "Range", "bytes=0-9")
                        .headers()
                        .firstValue("Server-Timing"))
                .contains("cache;desc=hit");
    }

    /** The signal comes as soon as the context is being built; probes run until the process has gone. */
    @Test
    void aSigtermDuringStartUpNeverShowsAsReady() throws Exception {
        start("-Xmx512m");
        jar.program().await("Tomcat", () -> jar.program().output().contains("Tomcat initialized"));
        jar.program().terminate();

        while (jar.program().isRunning()) {
            assertThat(catchThrowable(() -> assertThat(status("readiness")).isEqualTo(503)))
                    .satisfiesAnyOf(
                            failure -> assertThat(failure).isNull(),
                            failure -> assertThat(failure).isInstanceOf(IOException.class));
        }
        assertThat(jar.program().exitStatus()).isEqualTo(128 + 15);
    }

    @Test
    void withoutATemporaryFolderItStopsWithOneLineThatNamesTheSetting() throws Exception {
        start("-Djava.io.tmpdir=" + Files.createFile(scratch.resolve("file")).resolve("folder"));

        assertThat(jar.program().exitStatus()).isOne();
        // Newer JVMs add a warning of their own.
        assertThat(jar.program().output().lines().filter(line -> !line.startsWith("WARNING")))
                .singleElement()
                .asString()
                .contains("-Djava.io.tmpdir");
    }
}
