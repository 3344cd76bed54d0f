package dev.factorial.lifecycle;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DebouncerTest {
    @AutoClose("shutdownNow")
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);

    private final AtomicInteger actions = new AtomicInteger();

    @Test
    void itActsOnceAfterEachSpellAndThenSetsNoTimer() {
        Debouncer debouncer = new Debouncer(timer, Duration.ofMillis(20), actions::incrementAndGet);
        assertThat(timer.getQueue()).isEmpty();

        for (int spell = 1; spell <= 3; spell++) {
            int expected = spell;
            debouncer.trigger();
            eventually(() -> assertThat(actions).hasValue(expected));
            assertThat(timer.getQueue()).isEmpty();
        }
    }

    @Test
    void anyNumberOfStirsSetOneTimer() {
        Debouncer debouncer = new Debouncer(timer, Duration.ofHours(1), actions::incrementAndGet);

        IntStream.range(0, 1000).forEach(request -> debouncer.trigger());

        assertThat(timer.getQueue()).hasSize(1);
        assertThat(actions).hasValue(0);
    }
}
