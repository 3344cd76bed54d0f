package dev.factorial.primes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.testing.Eventually;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrimeSieveTest {
    private static final int SEGMENT = 1 << 19;

    private final PrimeSieve sieve = new PrimeSieve();

    @Test
    void agreesWithTrialDivisionOnEveryShortRange() {
        for (int high = 0; high < 300; high++) {
            List<Integer> expected = new ArrayList<>(byTrialDivision(0, high));
            for (int low = 0; low <= high; low++) {
                expected.remove(Integer.valueOf(low));
                assertThat(between(low, high)).isEqualTo(expected);
            }
        }
    }

    @Test
    void agreesWithTrialDivisionAtTheEdgesOfSegments() {
        for (int edge = SEGMENT; edge < 30 * SEGMENT; edge += SEGMENT) {
            for (int high : new int[] {edge - 1, edge, edge + 1, edge + 200}) {
                assertThat(between(edge - 200, high)).isEqualTo(byTrialDivision(edge - 200, high));
            }
        }
    }

    @Test
    void countsTheKnownNumberOfPrimesWhileThreadsGrowIt() {
        int[] limits = new SplittableRandom(3).ints(40, 0, 100_000_000).toArray();
        IntStream.of(limits).parallel().forEach(sieve::upTo);
        int[] count = {0};

        sieve.upTo(100_000_000).forEach(0, 100_000_000, prime -> count[0]++);

        assertThat(count[0]).isEqualTo(5_761_455);
    }

    @Test
    void stepsFromPrimeToPrime() {
        Primes primes = sieve.upTo(5000);
        assertThat(IntStream.iterate(primes.after(0), p -> p <= 5000, primes::after)
                        .boxed())
                .isEqualTo(byTrialDivision(0, 5000));
    }

    @Test
    void isUnharmedByCancelledGrowth() {
        assertThatThrownBy(() -> sieve.upTo(5 * SEGMENT, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(between(4 * SEGMENT, 4 * SEGMENT + 500)).isEqualTo(byTrialDivision(4 * SEGMENT, 4 * SEGMENT + 500));
    }

    private List<Integer> between(int low, int high) {
        List<Integer> primes = new ArrayList<>();
        sieve.upTo(high).forEach(low, high, primes::add);
        return primes;
    }

    private static List<Integer> byTrialDivision(int low, int high) {
        return IntStream.rangeClosed(Math.max(2, low + 1), high)
                .filter(k -> IntStream.rangeClosed(2, (int) Math.sqrt(k)).noneMatch(d -> k % d == 0))
                .boxed()
                .toList();
    }

    @Test
    void aThreadThatWaitsForAnothersSievingCanBeCancelled() {
        PrimeSieve shared = new PrimeSieve();
        Runnable cancelled = () -> {
            throw new CancellationException();
        };

        shared.upTo(
                1_000_000,
                () -> assertThat(CompletableFuture.runAsync(() -> shared.upTo(2_000_000, cancelled)))
                        .failsWithin(Eventually.PATIENCE)
                        .withThrowableThat()
                        .withCauseInstanceOf(CancellationException.class));

        assertThat(shared.covers(1_000_000)).isTrue();
        assertThat(shared.covers(2_000_000)).isFalse();
    }
}
