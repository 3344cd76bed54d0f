package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap plan, and the heap at rest, under the collectors that an operator may choose instead of G1. */
@Tag("programs")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CollectorsIT {
    private static final Reference LARGE = Reference.of("factorial", 10_000_000);

    @TempDir
    private Path scratch;

    @AutoClose
    private Jar jar;

    private void start(String collector, String flags, String... arguments) throws IOException {
        if (jar != null) {
            jar.close();
        }
        List<String> words = List.of(("-XX:+Use" + collector + "GC " + flags).split(" "));
        jar = Jar.start(scratch, Endpoint.free(), words, arguments);
        jar.awaitReady();
    }

    /** 620,000! takes just over 2 MB, which ZGC rounds up to 4 MB. */
    @ParameterizedTest
    @CsvSource({"Serial, 2", "Parallel, 2", "Z, 4"})
    void theLargestAdmittedFactorialIsServedAfterTheCacheHasFilledTheBudget(String collector, int megabytesEach)
            throws Exception {
        start(collector, "-Xmx512m", "--factorial.cache-size=1GB", "--factorial.warm-up=before-ready");
        int largest = largestAdmitted();
        assertThat(largest).isGreaterThan(5_000_000);

        assertComputed(620_000);
        assertThat((int) jar.metric("factorial_cache_bytes") >> 20).isEqualTo(megabytesEach);
        int values = (int) jar.metric("factorial_memory_budget_bytes") / (megabytesEach << 20);
        for (int i = 1; i <= values; i++) {
            assertComputed(620_000 + i);
        }
        assertComputed(largest);

        assertThat(jar.program().output()).doesNotContain("OutOfMemoryError");
    }

    /** With -Xms at -Xmx, the parallel collector starts with small survivor spaces, and so reports more heap. */
    @Test
    void theHeapThatARefusalNamesIsEnoughForTheParallelCollector() throws Exception {
        start("Parallel", "-Xms256m -Xmx256m");
        assertThat(jar.program().output()).contains("Of a 227 MB heap", "keeps its heap");
        String refusal = jar.endpoint().get("/factorial/" + LARGE.n()).body();
        Matcher flag = Pattern.compile("-Xmx\\d+m").matcher(refusal);
        assertThat(flag.find()).as(refusal).isTrue();

        start("Parallel", "-Xms16m " + flag.group());

        assertThat(jar.sha256("/factorial/" + LARGE.n())).isEqualTo(LARGE.sha256());
        assertThat(jar.program().output()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void theSerialCollectorGivesBackMostOfItsHeapAtRest() throws Exception {
        start("Serial", "-Xms16m -Xmx1g");
        jar.awaitWarm();
        assertComputed(LARGE.n());
        double atWork = committedHeap();

        jar.program().await("the rest", () -> committedHeap() < atWork / 2);
    }

    /** HEAD is refused as GET is, and computes nothing. */
    private int largestAdmitted() throws Exception {
        int admitted = 0;
        int refused = 100_000_000;
        while (refused - admitted > 1) {
            int n = (admitted + refused) / 2;
            if (statusOfHead("/factorial/" + n) == 200) {
                admitted = n;
            } else {
                refused = n;
            }
        }
        return admitted;
    }

    private int statusOfHead(String target) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create("http://" + jar.endpoint() + target).toURL().openConnection();
        connection.setRequestMethod("HEAD");
        return connection.getResponseCode();
    }

    /** The service checks every value before it sends any of it, so ten digits show that all are there. */
    private void assertComputed(int n) throws Exception {
        HttpResponse<String> answer = jar.endpoint().get("/factorial/" + n, "Range", "bytes=0-9");
        assertThat(answer.statusCode()).as("%d!: %s", n, answer.body()).isEqualTo(206);
    }

    private double committedHeap() throws Exception {
        return jar.metric("jvm_memory_committed_bytes{area=\"heap\",id=\"Tenured Gen\"}")
                + jar.metric("jvm_memory_committed_bytes{area=\"heap\",id=\"Eden Space\"}");
    }
}
