package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.function.MathFunction;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Supplier;

/** The service's metrics. All exist from the start, at zero, and no label carries n. */
public final class Meters {
    private final MeterRegistry registry;
    private final Timer formulas;
    private final Counter hits;
    private final Counter misses;
    private final Counter cancellations;
    private final Counter failedChecks;
    private final Counter redoneProducts;
    private final Counter priced;
    private final DoubleAccumulator roundOff = new DoubleAccumulator(Math::max, 0);

    Meters(MeterRegistry registry) {
        this.registry = registry;
        hits = counter("cache.hits", "Requests answered from the cache");
        misses = counter("cache.misses", "Requests that did not find their value in the cache");
        cancellations = counter("cancellations", "Computations dropped because nobody waited for them any more");
        failedChecks = counter("checks.failed", "Values that failed their check and were not served");
        redoneProducts = counter("products.redone", "Products done again because their round-off was too large");
        priced = counter("priced.seconds", "How long the work that was begun was expected to take, on one thread");
        gauge("roundoff.max", "The largest distance from an integer in any accepted transform", roundOff::get);
        formulas = Timer.builder("factorial.formula")
                .description("Finished formulas, without their planning")
                .register(registry);
        for (Algorithm algorithm : Algorithm.values()) {
            timer(MathFunction.FACTORIAL, algorithm);
        }
        for (MathFunction function : MathFunction.values()) {
            timer(function, Algorithm.AUTO);
            remainderTimer(function);
        }
        for (Refusal.Reason reason : Refusal.Reason.values()) {
            refusals(reason);
        }
    }

    /** Counts a refusal that a client was sent. */
    public void refused(Refusal refusal) {
        refusals(refusal.reason()).increment();
    }

    public void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder("factorial." + name, value).description(description).register(registry);
    }

    void cacheLookup(boolean hit) {
        (hit ? hits : misses).increment();
    }

    void foundRemainder(MathFunction function, long nanos) {
        remainderTimer(function).record(nanos, TimeUnit.NANOSECONDS);
    }

    void multiplied(MiddleProduct products) {
        roundOff.accumulate(products.roundOff());
        redoneProducts.increment((double) products.redoneProducts());
    }

    void computed(ValueJob job, long nanos, Arithmetic arithmetic) {
        timer(job.expression().function(), job.algorithm()).record(nanos, TimeUnit.NANOSECONDS);
        multiplied(arithmetic);
    }

    void computedFormula(long nanos, Arithmetic arithmetic) {
        formulas.record(nanos, TimeUnit.NANOSECONDS);
        multiplied(arithmetic);
    }

    private void multiplied(Arithmetic arithmetic) {
        roundOff.accumulate(arithmetic.roundOff());
        redoneProducts.increment((double) arithmetic.redoneProducts());
    }

    void begun(WorkPlan plan) {
        priced.increment(plan.cost() / WorkPlan.COST_OF_A_SECOND);
    }

    void cancelled() {
        cancellations.increment();
    }

    void checkFailed() {
        failedChecks.increment();
    }

    private Timer remainderTimer(MathFunction function) {
        return Timer.builder("factorial.remainder")
                .description("Finished remainders")
                .tag("function", function.label())
                .register(registry);
    }

    private Timer timer(MathFunction function, Algorithm algorithm) {
        return Timer.builder("factorial.compute")
                .description("Finished computations, their check included")
                .tags("function", function.label(), "algorithm", algorithm.label())
                .register(registry);
    }

    private Counter refusals(Refusal.Reason reason) {
        String label = reason.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return counter("refusals", "Requests that got no value", "reason", label);
    }

    private Counter counter(String name, String description, String... tags) {
        return Counter.builder("factorial." + name)
                .description(description)
                .tags(tags)
                .register(registry);
    }
}
