package dev.factorial.service;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueCacheTest {
    private static final int VALUES = 6_000;
    private static final BigInteger WIDE = BigInteger.TEN.pow(99);

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static WorkPlan job(String kind, int index, FactorialService service) {
        BigInteger wide = WIDE.add(BigInteger.valueOf(index));
        Expression ofWide = new Expression(MathFunction.BINOMIAL, List.of(wide, wide.subtract(BigInteger.TWO)));
        return switch (kind) {
            case "short value" ->
                service.plan(new ValueJob(MathFunction.BINOMIAL.of(1000 + index, 2), 10, Algorithm.AUTO));
            case "wide value" -> service.plan(new ValueJob(ofWide, 10, Algorithm.AUTO));
            case "short remainder" ->
                service.planRemainder(MathFunction.FACTORIAL.of(1000 + index), BigInteger.valueOf(97));
            default -> service.planRemainder(ofWide, WIDE.subtract(BigInteger.ONE));
        };
    }

    /** The value's lock holds the reader between its look-up and its lease. */
    @Test
    void aValueThatIsEvictedAsItIsLookedUpStaysOutOfTheBudget() {
        HeapPlan heap = new HeapPlan(Instance.ROOMY_HEAP, Instance.settings(1, 1, 1 << 20));
        MemoryBudget budget = new MemoryBudget(heap, new Buffers());
        ValueCache cache = new ValueCache(heap.cacheBytes());
        Key key = () -> 0;
        Value value = new Value(key, new Result.Text("120"), 0, budget);
        cache.put(key, value);
        CompletableFuture<Optional<Lease>> found = new CompletableFuture<>();
        Thread reader = new Thread(() -> found.complete(cache.lease(key)));

        synchronized (value) {
            reader.start();
            eventually(() -> assertThat(reader.getState()).isEqualTo(Thread.State.BLOCKED));
            assertThat(cache.evictUnread()).isTrue();
        }

        assertThat(found.join()).isEmpty();
        assertThat(budget.valueBytes()).isZero();
    }

    /** For tiny values, nearly all that the cache holds is the objects around them. */
    @ParameterizedTest
    @ValueSource(strings = {"short value", "wide value", "short remainder", "wide remainder"})
    @Tag("soak")
    void itsWeightCoversTheHeapThatItHolds(String kind) {
        try (Instance instance = new Instance(Instance.settings(1, 1, 64 << 20), Instance.ROOMY_HEAP)) {
            IntConsumer compute = index -> Instance.result(instance.service.compute(job(kind, index, instance.service)))
                    .close();
            compute.accept(0);
            long before = usedHeap();
            IntStream.rangeClosed(1, VALUES).forEach(compute);
            long held = usedHeap() - before;
            assertThat(instance.meter("cache.bytes")).isGreaterThanOrEqualTo(held);
        }
    }
}
