package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final long VAST_HEAP_MIB = 1 << 20;

    private static ValueJob admit(long maxN, long heapMib, long n, int base, Algorithm algorithm) {
        Settings settings = new Settings(maxN, null, 2, 1, Duration.ofHours(1));
        return new Limits(settings, new HeapPlan(heapMib * HeapPlan.MIB, settings))
                .admit(new ValueJob(MathFunction.FACTORIAL.of(n), base, algorithm))
                .job();
    }

    private static Refusal refusal(long maxN, long heapMib, long n, Algorithm algorithm) {
        return catchThrowableOfType(Refusal.class, () -> admit(maxN, heapMib, n, 10, algorithm));
    }

    @ParameterizedTest
    @EnumSource
    void theLowerOfTheTwoLimitsOnNAppliesAndIsNamed(Algorithm algorithm) {
        for (int maxN : new int[] {0, 1000, Settings.LARGEST_MAX_N}) {
            int limit = Math.min(maxN, algorithm.maxN());
            assertThat(admit(maxN, VAST_HEAP_MIB, limit, 10, algorithm)
                            .expression()
                            .n())
                    .isEqualTo(limit);

            Refusal refusal = refusal(maxN, VAST_HEAP_MIB, limit + 1, algorithm);
            assertThat(refusal.limit()).contains(BigInteger.valueOf(limit));
            assertThat(refusal)
                    .hasMessageContaining(limit == maxN ? "setting factorial.max-n" : "algorithm=" + algorithm.label())
                    .hasMessageContaining("/summary");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3_000_000, 20_000_000, 100_000_000})
    void theHeapThatARefusalNamesIsEnoughAndNotMuchMore(int n) {
        Refusal refusal = refusal(100_000_000, 128, n, Algorithm.AUTO);
        assertThat(refusal.reason()).isEqualTo(Refusal.Reason.NOT_ENOUGH_MEMORY);
        Matcher flag = Pattern.compile("-Xmx(\\d+)m").matcher(refusal.getMessage());
        assertThat(flag.find()).isTrue();
        long named = Long.parseLong(flag.group(1));

        assertThat(admit(100_000_000, named, n, 10, Algorithm.AUTO).expression().n())
                .isEqualTo(n);
        assertThat(refusal(100_000_000, named * 9 / 10 - 64, n, Algorithm.AUTO)).isNotNull();
    }

    @Test
    void everyBaseReachesTheDefaultLargestN() {
        for (int base = 2; base <= 36; base++) {
            assertThat(admit(100_000_000, VAST_HEAP_MIB, 100_000_000, base, Algorithm.AUTO)
                            .base())
                    .isEqualTo(base);
        }
    }

    @ParameterizedTest
    @CsvSource({"1000000, 100000000, 256", "100000000, 100000000, 2560", "1000000000, 1000000000, 20480"})
    void theHeapsThatTheManualPromisesAreEnough(int n, int maxN, int heapMib) {
        assertThat(admit(maxN, heapMib, n, 10, Algorithm.AUTO).expression().n()).isEqualTo(n);
    }
}
