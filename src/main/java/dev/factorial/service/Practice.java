package dev.factorial.service;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.primes.PrimeSieve;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Computations that nobody asked for. They are checked like any other, and neither kept nor counted. */
public final class Practice {
    private final Settings settings;
    private final HeapPlan heap;
    private final Supplier<Scheduler> schedulers;

    Practice(Settings settings, HeapPlan heap, Kernel kernel, PrimeSieve sieve, Buffers buffers) {
        this.settings = settings;
        this.heap = heap;
        this.schedulers = () -> {
            Meters unseen = new Meters(new SimpleMeterRegistry());
            return new Scheduler(settings, heap, buffers, new Calculator(kernel, sieve, unseen), unseen);
        };
    }

    public long budget() {
        return heap.budget();
    }

    /** A run of computations, with a cache of its own. It leaves out what this instance would refuse. */
    public Function<Query, Optional<Lease>> session() {
        Scheduler scheduler = schedulers.get();
        return query -> query.n() <= settings.maxN() && Estimate.leastBudget(query) <= heap.budgetForLarge()
                ? Optional.of(scheduler.submit(query).join())
                : Optional.empty();
    }
}
