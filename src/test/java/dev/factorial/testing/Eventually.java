package dev.factorial.testing;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

/** Waits for what another thread will do. The limit only keeps a failing test from hanging. */
public final class Eventually {
    public static final Duration PATIENCE = Duration.ofSeconds(45);

    private Eventually() {}

    public static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(PATIENCE)
                .untilAsserted(assertion);
    }
}
