package dev.factorial.system;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waiting for another process. The limit only keeps a broken run from hanging: it says nothing about speed. */
final class Waiting {
    static final Duration LIMIT = Duration.ofMinutes(3);

    private Waiting() {}

    static ConditionFactory await(String what) {
        return Awaitility.await(what).atMost(LIMIT).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(100));
    }
}
