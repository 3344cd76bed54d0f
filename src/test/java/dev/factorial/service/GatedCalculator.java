package dev.factorial.service;

import static org.awaitility.Awaitility.await;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.time.Duration;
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
    GatedCalculator(KernelChoice kernels, PrimeSieve sieve, Meters meters) {
        super(kernels::current, sieve, meters);
    }

    GatedCalculator(Kernel kernel, PrimeSieve sieve, Meters meters) {
        super(() -> kernel, sieve, meters);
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
    Digits compute(Query query, Team team) {
        begun.add(query.n());
        leaders.add(Thread.currentThread());
        if (held.contains(query.n())) {
            await().pollInSameThread()
                    .pollInterval(Duration.ofMillis(2))
                    .dontCatchUncaughtExceptions()
                    .forever()
                    .until(() -> {
                        team.checkCancelled();
                        return !held.contains(query.n());
                    });
        }
        Error crash = crashes.remove(query.n());
        if (crash != null) {
            throw crash;
        }
        return super.compute(query, team);
    }

    @Override
    Digits unchecked(Query query, Primes primes, Arithmetic arithmetic) {
        int n = wrong.remove(query.n()) ? query.n() - 1 : query.n();
        return super.unchecked(new Query(query.formula(), n, query.base(), query.algorithm()), primes, arithmetic);
    }
}
