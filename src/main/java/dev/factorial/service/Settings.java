package dev.factorial.service;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/** The {@code factorial.*} properties. Those that may be null have a default that depends on the machine. */
@ConfigurationProperties("factorial")
record Settings(
        @DefaultValue("100000000") long maxN,
        @Nullable DataSize cacheSize,
        @Nullable Integer threads,
        @DefaultValue("32") int queueSize,

        @DefaultValue("120s") @DurationUnit(ChronoUnit.SECONDS)
        Duration deadline) {

    /** 10^9! has 1.7 billion decimal limbs, and limbs are counted in an int. */
    static final int LARGEST_MAX_N = 1_000_000_000;

    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
    private static final int MAX_THREADS = 1024;
    private static final Duration MAX_DEADLINE = Duration.ofDays(365);

    Settings {
        require(
                maxN >= 0 && maxN <= LARGEST_MAX_N,
                "max-n must be from 0 to " + LARGEST_MAX_N + ", the most that the arithmetic can do");
        require(cacheSize == null || !cacheSize.isNegative(), "cache-size must not be negative; 0 turns the cache off");
        require(
                threads == null || (threads >= 1 && threads <= MAX_THREADS),
                "threads must be from 1 to " + MAX_THREADS);
        require(queueSize >= 0, "queue-size must not be negative");
        require(
                deadline.compareTo(Duration.ofMillis(1)) >= 0 && deadline.compareTo(MAX_DEADLINE) <= 0,
                "deadline must be from 1ms to 365d");
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException("factorial." + rule);
        }
    }

    /** How far the sieve may grow: a Catalan number has primes up to 2n. */
    int sieveReach() {
        return 2 * (int) maxN;
    }

    int threadCount() {
        return Objects.requireNonNullElse(threads, PROCESSORS);
    }
}
