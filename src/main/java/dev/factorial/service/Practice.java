package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.Expression;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PrimeSieve;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.math.BigInteger;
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
        if (job.expression().n().longValueExact() <= settings.maxN()) {
            run(new ValueWork(job), result -> use.accept(((Result.OneNumber) result).digits()));
        }
    }

    /** Likewise for a remainder, if there is room for it to use transforms. */
    public void computeRemainder(Expression expression, BigInteger m) {
        Allowance allowance = new Allowance(heap.budgetForLarge() / 2, settings.threadCount(), 0);
        TextWork plan = TextWork.remainder(expression, new RemainderPlanner(FactoredModulus.of(m), allowance, false));
        if (plan.bytes() > 0) {
            run(plan, remainder -> {});
        }
    }

    private void run(WorkPlan plan, Consumer<Result> use) {
        Estimate estimate = plan.within(heap.budgetForLarge(), settings.threadCount());
        if (!scheduler.lendIfSpare(estimate)) {
            return;
        }
        try (Team team = workers.team(estimate.threads(), activity::isComputing)) {
            use.accept(calculator.resultOf(plan, estimate, team));
        } catch (CancellationException overtaken) {
            // The user's computation warms the same code.
        } finally {
            scheduler.takeBack(estimate);
        }
    }
}
