package dev.factorial.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WarmUpThrottleTest {
    @Test
    void itPausesForRequestsButGoesOnIfTheyNeverEnd() {
        AtomicInteger looks = new AtomicInteger();
        WarmUpThrottle throttle = new WarmUpThrottle(() -> looks.incrementAndGet() > 0);

        while (looks.get() == 0) {
            throttle.pauseIfBusy();
        }

        assertThat(looks).hasValueBetween(10, 30);
    }

    @Test
    void anInterruptEndsTheWarmUp() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(new WarmUpThrottle(() -> false)::pauseIfBusy).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
