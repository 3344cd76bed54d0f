package dev.factorial.service;

import static org.awaitility.Awaitility.await;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.primes.PrimeSieve;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.context.annotation.Primary;

/** The real calculator, with a record of what it began, and ways to hold or spoil the computation of a chosen n. */
@Primary
@TestComponent
public class GatedCalculator extends Calculator {
    private final Queue<Integer> begun = new ConcurrentLinkedQueue<>();
    private final Set<Thread> leaders = ConcurrentHashMap.newKeySet();
    private final Set<Integer> held = ConcurrentHashMap.newKeySet();
    private final Set<Integer> wrong = ConcurrentHashMap.newKeySet();
    private final Map<Integer, Error> crashes = new ConcurrentHashMap<>();

    @Autowired
    GatedCalculator(KernelChoice kernels, PrimeSieve sieve, Settings settings, Meters meters) {
        super(kernels::current, sieve, settings, meters);
    }

    GatedCalculator(Kernel kernel, PrimeSieve sieve, Settings settings, Meters meters) {
        super(() -> kernel, sieve, settings, meters);
    }

    /** The n of each computation so far, in order. */
    public List<Integer> begun() {
        return List.copyOf(begun);
    }

    Set<Thread> leaders() {
        return leaders;
    }

    /** Computations of this n run until they are released or cancelled. */
    public void hold(int n) {
        held.add(n);
    }

    public void release(int n) {
        held.remove(n);
    }

    /** The next computation of this n gives the value for n − 1. */
    public void miscalculateOnce(int n) {
        wrong.add(n);
    }

    public void crashOnce(int n, Error crash) {
        crashes.put(n, crash);
    }

    public void reset() {
        held.clear();
        begun.clear();
    }

    @Override
    Result resultOf(WorkPlan plan, Estimate estimate, Team team) {
        int n = nOf(plan);
        begun.add(n);
        leaders.add(Thread.currentThread());
        if (held.contains(n)) {
            await().pollInSameThread()
                    .pollInterval(Duration.ofMillis(2))
                    .dontCatchUncaughtExceptions()
                    .forever()
                    .until(() -> {
                        team.checkCancelled();
                        return !held.contains(n);
                    });
        }
        Error crash = crashes.remove(n);
        if (crash != null) {
            throw crash;
        }
        return super.resultOf(plan, estimate, team);
    }

    /** A batch goes by its first line's, and other work that is of no one function by −1. */
    private static int nOf(WorkPlan plan) {
        if (plan instanceof BatchWork batch) {
            return batch.first().n().intValue();
        }
        if (plan instanceof ValueWork value) {
            return value.job().expression().n().intValue();
        }
        return plan.key() instanceof Key.OfView key ? key.expression().n().intValue() : -1;
    }

    @Override
    Digits unchecked(ValueWork value, Products products) {
        ValueJob job = value.job();
        List<BigInteger> arguments = new ArrayList<>(job.expression().arguments());
        if (wrong.remove(arguments.get(0).intValue())) {
            arguments.set(0, arguments.get(0).subtract(BigInteger.ONE));
        }
        return super.unchecked(
                new ValueWork(new ValueJob(
                        new Expression(job.expression().function(), arguments), job.base(), job.algorithm())),
                products);
    }
}
