package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.service.KernelChoice;
import io.restassured.path.json.JsonPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class ActuatorTest extends RunningService {
    @ParameterizedTest
    @ValueSource(strings = {"", "/liveness", "/readiness"})
    void theProbesAreUp(String probe) {
        get("/actuator/health" + probe).then().statusCode(200).body("status", equalTo("UP"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/env", "/beans", "/metrics", "/heapdump", "/loggers", "/mappings"})
    void nothingElseIsExposed(String endpoint) {
        get("/actuator" + endpoint).then().statusCode(404);
    }

    @Test
    void infoNamesTheKernel(@Autowired KernelChoice kernels) {
        Kernel kernel = kernels.expected();
        get("/actuator/info")
                .then()
                .body("kernel.type", equalTo(kernel.lanes() > 1 ? "vector" : "scalar"))
                .body("kernel.lanes", equalTo(kernel.lanes()))
                .body("kernel.threads", equalTo(2))
                .body("kernel.warmingUp", equalTo(false));
    }

    @Test
    void infoGivesTheVersionAndTheLimits() {
        JsonPath info = get("/actuator/info").jsonPath();
        long largest = info.getLong("limits.largestFactorial");

        assertThat(info.getString("build.version")).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(info.getLong("limits.maxN")).isEqualTo(100_000_000);
        assertThat(info.getLong("limits.budgetBytes")).isEqualTo(meter("memory.budget.bytes"));
        assertThat(info.getLong("limits.cacheBytes")).isBetween(1L, meter("memory.budget.bytes"));
        given().head("/factorial/" + largest).then().statusCode(200);
        given().head("/factorial/" + (largest + 1)).then().statusCode(422);
    }

    @Test
    void metricsCountWhatHappenedAndNoLabelCarriesN() {
        int n = newLargeN();
        long hits = meter("cache.hits");
        long misses = meter("cache.misses");
        long refusals = meter("refusals", "reason", "n-too-large");
        for (String path : new String[] {"", "", "/summary", "/factors", "/nothing", "x", "0000"}) {
            get("/factorial/" + n + path).asString();
        }

        assertThat(meter("cache.hits")).isEqualTo(hits + 1);
        assertThat(meter("cache.misses")).isEqualTo(misses + 1);
        assertThat(meter("refusals", "reason", "n-too-large")).isEqualTo(refusals + 1);
        assertThat(registry.get("factorial.roundoff.max").gauge().value()).isStrictlyBetween(0.0, 0.4);
        eventually(() -> assertThat(get("/actuator/prometheus").asString()).contains("status=\"422\""));
        assertThat(get("/actuator/prometheus").asString())
                .contains(
                        "factorial_compute_seconds_count{algorithm=\"auto\",function=\"swing\"}",
                        "uri=\"/{function:factorial|swing}/{n}/summary\"",
                        "factorial_cache_hits_total",
                        "factorial_cache_bytes",
                        "factorial_queue_depth",
                        "factorial_memory_reserved_bytes",
                        "factorial_refusals_total{reason=\"busy\"}",
                        "factorial_cancellations_total",
                        "factorial_roundoff_max",
                        "factorial_checks_failed_total")
                .doesNotContainPattern("\\{[^\\n]*" + n + "[^\\n]*}");
    }
}
