package dev.factorial.service;

import static dev.factorial.testing.Eventually.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.springframework.util.unit.DataSize;

/** The service without Spring, planning for a heap of any size. */
final class Instance implements AutoCloseable {
    /** From here up, a factorial is a large computation. */
    static final int LARGE = 120_000;

    static final long ROOMY_HEAP = 2048 * HeapPlan.MIB;

    final GatedCalculator calculator;
    final FactorialService service;
    final Practice practice;
    final Activity activity = new Activity();
    private final Scheduler scheduler;
    private final MeterRegistry registry = new SimpleMeterRegistry();

    Instance(Settings settings, long heapBytes) {
        HeapPlan heap = new HeapPlan(heapBytes, settings);
        Meters meters = new Meters(registry);
        PrimeSieve sieve = new PrimeSieve();
        calculator = new GatedCalculator(Kernel.scalar("it needs no warming up"), sieve, settings, meters);
        Buffers buffers = new Buffers();
        scheduler = new Scheduler(settings, heap, buffers, calculator, meters, activity);
        practice = new Practice(settings, heap, scheduler, activity, buffers, new KernelChoice(), sieve);
        service = new FactorialService(settings, heap, scheduler, sieve, meters);
    }

    static Settings settings(int threads, int queueSize, long cacheBytes) {
        return new Settings(100_000_000, DataSize.ofBytes(cacheBytes), threads, queueSize, Duration.ofHours(1));
    }

    static ValueJob factorial(int n) {
        return new ValueJob(MathFunction.FACTORIAL.of(n), 10, Algorithm.AUTO);
    }

    static Lease result(CompletableFuture<Lease> value) {
        return value.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    static void assertRefused(CompletableFuture<Lease> value, Refusal.Reason reason) {
        assertThat(catchThrowable(() -> result(value)))
                .cause()
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }

    CompletableFuture<Lease> request(int n) {
        return service.compute(new ValueWork(factorial(n)));
    }

    /** A request whose computation, once begun, runs until it is released or cancelled. */
    CompletableFuture<Lease> requestHeld(int n) {
        calculator.hold(n);
        return request(n);
    }

    boolean isCached(int n) {
        var lease = service.cached(new ValueWork(factorial(n)));
        lease.ifPresent(Lease::close);
        return lease.isPresent();
    }

    long meter(String name) {
        return (long) registry.get("factorial." + name)
                .meter()
                .measure()
                .iterator()
                .next()
                .getValue();
    }

    @Override
    public void close() {
        service.drain();
        calculator.reset();
        service.close();
        scheduler.close();
    }
}
