package dev.factorial.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CourtesyTest {
    @Test
    void itPausesForRequestsButGoesOnIfTheyNeverEnd() {
        AtomicInteger looks = new AtomicInteger();
        Courtesy courtesy = new Courtesy(() -> looks.incrementAndGet() > 0);

        while (looks.get() == 0) {
            courtesy.giveWay();
        }

        assertThat(looks).hasValueBetween(10, 30);
    }

    @Test
    void anInterruptEndsTheWarmUp() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(new Courtesy(() -> false)::giveWay).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
