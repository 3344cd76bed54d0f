package dev.factorial.arithmetic.fft;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** A kernel that can be told to miscalculate once, as faulty hardware would. */
public final class FaultyKernel {
    private final AtomicLong carriesUntilFault = new AtomicLong(-1);
    private final Set<String> run = ConcurrentHashMap.newKeySet();
    private volatile double error;

    /** After this many more runs of coefficients, adds {@code amount} to the first coefficient of the next run. */
    public void miscalculate(long afterRuns, double amount) {
        error = amount;
        carriesUntilFault.set(afterRuns);
    }

    /** How many runs of coefficients there have been, if it was never told to miscalculate. */
    public long runs() {
        return -1 - carriesUntilFault.get();
    }

    public boolean hasMiscalculated() {
        return carriesUntilFault.get() < 0;
    }

    public List<String> loopsNeverRun() {
        return Arrays.stream(Loops.class.getMethods())
                .map(Method::getName)
                .filter(name -> !run.contains(name))
                .toList();
    }

    public Kernel kernel() {
        Loops sound = new ScalarLoops();
        Loops faulty = (Loops) Proxy.newProxyInstance(
                Loops.class.getClassLoader(), new Class<?>[] {Loops.class}, (proxy, method, arguments) -> {
                    run.add(method.getName());
                    if (method.getName().startsWith("carry") && carriesUntilFault.getAndDecrement() == 0) {
                        double[] coefficients = (double[]) arguments[0];
                        coefficients[(int) arguments[1]] += error / (double) arguments[3];
                    }
                    return method.invoke(sound, arguments);
                });
        return new Kernel(faulty, "a test injects faults");
    }
}
