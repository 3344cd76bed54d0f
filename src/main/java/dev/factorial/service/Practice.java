package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.primes.PrimeSieve;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * The warm-up's computations, which no user asked for. They are checked like any other, and neither kept nor counted. They use only
 * memory that is spare, and give it up as soon as a user's computation arrives.
 */
public final class Practice {
    private final Settings settings;
    private final HeapPlan heap;
    private final Scheduler scheduler;
    private final Activity activity;
    private final Workers workers;
    private final Calculator calculator;

    Practice(
            Settings settings,
            HeapPlan heap,
            Scheduler scheduler,
            Activity activity,
            Buffers buffers,
            KernelChoice kernels,
            PrimeSieve sieve) {
        this.settings = settings;
        this.heap = heap;
        this.scheduler = scheduler;
        this.activity = activity;
        this.workers = new Workers(settings.threadCount(), buffers);
        this.calculator = new Calculator(kernels::current, sieve, settings, new Meters(new SimpleMeterRegistry()));
    }

    /** Computes on the calling thread, if there is room. Throws a {@link Refusal} if the value fails its check. */
    public void compute(ValueJob job, Consumer<Digits> use) {
        Estimate estimate = Estimate.within(heap.budgetForLarge(), job, settings.threadCount());
        if (job.expression().n().longValueExact() > settings.maxN() || !scheduler.lendIfSpare(estimate)) {
            return;
        }
        try (Team team = workers.team(estimate.threads(), activity::isComputing)) {
            use.accept(calculator.compute(job, estimate.room(), team));
        } catch (CancellationException overtaken) {
            // The user's computation warms the same code.
        } finally {
            scheduler.takeBack(estimate);
        }
    }
}
