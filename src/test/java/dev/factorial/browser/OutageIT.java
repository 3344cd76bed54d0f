package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.service.GatedCalculator;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/** The page, when its service stops or is busy. This one has no cache, one thread, and one place in its queue. */
class OutageIT extends InBrowser {
    private static final int HELD_N = 300_000;
    private static final String UNREACHABLE = "cannot be reached";

    private final List<Future<?>> others = new ArrayList<>();
    private ConfigurableApplicationContext service;
    private int port;

    @BeforeEach
    void start() {
        service = Stage.start(
                gate,
                port,
                List.of(
                        "--factorial.threads=1",
                        "--factorial.queue-size=1",
                        "--factorial.cache-size=0",
                        "--server.shutdown=immediate"),
                GatedCalculator.class);
        port = service.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        origin = "http://127.0.0.1:" + port;
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void whatFailsWhileTheServiceIsStoppedSaysSoAndGoesOnFromItsPlace() {
        expectInConsole("net::ERR_");
        String digits = factorial(1000);
        int first = digits.indexOf("14") + 1;
        int second = digits.indexOf("14", first) + 1;
        openLoaded("/?formula=1000!&find=14");
        stop();

        find("#download").click();
        awaitPart("#saving-task", UNREACHABLE);
        find("#find-next").click();
        awaitPart("#find-task", UNREACHABLE);
        assertThat(marked()).isEqualTo("14");
        submit("#position", "2,222");
        awaitPart("#digits-task", UNREACHABLE);

        start();
        find("#digits-task button").click();
        awaitText("#digit-range", "Digits 2,001 to 2,500 of 2,568");
        assertThat(browser.getCurrentUrl()).contains("&digit=2222");
        find("#find-next").click();
        awaitText("#find-outcome", String.format(Locale.ROOT, "14 next occurs at digit %,d.", second));

        stop();
        submit("#position", "1234");
        awaitPart("#digits-task", UNREACHABLE);
        start();
        find("#digits-task button").click();
        awaitText("#digit-range", "Digits 1,001 to 1,500 of 2,568");
        assertThat(marked()).contains(digits.substring(1233, 1234));
    }

    @Test
    void aDownloadSaysThatTheQueueIsFullAndCanBeTriedAgain(@TempDir Path folder) {
        expectStatus(503);
        saveDownloadsIn(folder);
        openLoaded("/?formula=200000!");
        occupyTheThread();
        request(HELD_N + 1);
        awaitQueued();

        find("#download").click();
        awaitPart("#saving-task", "The service is busy.");

        calculator().release(HELD_N);
        eventually(() -> assertThat(others).allMatch(Future::isDone));
        find("#saving-task button").click();
        // 973,351 digits and a newline.
        eventually(() -> assertThat(onlyFile(folder)).hasSize(973_352));
    }

    @Test
    void theComparisonDoesNotCountTheQueue() {
        // The service stops before the slower algorithms have finished.
        expectInConsole("net::ERR_");
        openLoaded("/?formula=200000!");
        occupyTheThread();

        find("#compare").click();
        awaitQueued();
        awaitASecondOf("#comparison-task");
        calculator().release(HELD_N);

        visible("#timings .timed");
        String path = "/factorial/200000?algorithm=prime-swing";
        double work = serverMillis(path, "work");
        assertThat(work).isLessThan(serverMillis(path, "compute") - 100);
        // The rows are drawn anew as each algorithm ends.
        eventually(() -> {
            String[] shown = text("#timings .timed .outcome").split(" ");
            assertThat(Double.parseDouble(shown[0].replace(",", "")) * (shown[1].equals("s") ? 1000 : 1))
                    .isBetween(0.99 * work, 1.01 * work);
        });
    }

    private void occupyTheThread() {
        calculator().hold(HELD_N);
        request(HELD_N);
        eventually(() -> assertThat(calculator().begun()).contains(HELD_N));
    }

    /** As another client, which waits for as long as it takes. */
    private void request(int n) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(origin + "/factorial/" + n))
                .header("Range", "bytes=0-0")
                .build();
        others.add(HttpClient.newHttpClient().sendAsync(request, HttpResponse.BodyHandlers.discarding()));
    }

    private void awaitQueued() {
        MeterRegistry meters = service.getBean(MeterRegistry.class);
        eventually(() ->
                assertThat(meters.get("factorial.queue.depth").gauge().value()).isOne());
    }

    private GatedCalculator calculator() {
        return service.getBean(GatedCalculator.class);
    }
}
