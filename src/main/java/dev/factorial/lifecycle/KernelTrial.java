package dev.factorial.lifecycle;

import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.Kernel;
import java.util.function.Consumer;

/**
 * Finds out whether this JVM really compiles the vector kernel, which its flags cannot tell.
 *
 * <p>Vectors that are not in registers are objects, so the trial looks at allocation and not at time. The kernel passes
 * once a round of work allocates about as little as on the scalar kernel. It fails once the JIT has nothing more to
 * do and it still does not. That wait is counted in this thread's processor time, since the JIT's thread gets about
 * as much: a busy or throttled machine delays the verdict, and does not change it.
 */
final class KernelTrial {
    /** The readings that a verdict rests on. Each only grows. */
    interface Gauges {
        long allocatedBytes();

        long processorNanos();

        long compilingNanos();
    }

    /** Compiled vectors allocate as much as scalars; a single loop that boxes them, several times more. */
    private static final int MAX_ALLOCATION_RATIO = 2;

    /** Several times what the JIT takes for the longest of our methods. */
    private static final long QUIET_NANOS = 3_000_000_000L;

    /** Below this share of the time, the JIT is only doing odd jobs for requests. */
    private static final double QUIET_SHARE = 0.03;

    private static final String BOXES = "this JVM does not compile all vector operations to vector instructions;"
            + " use HotSpot with its C2 compiler, a newer JDK, and no flag that turns vector support or intrinsics off";

    private final Gauges gauges;
    private final Consumer<Kernel> round;

    /** The round throws a {@link CheckFailedException} if the kernel miscalculates. */
    KernelTrial(Gauges gauges, Consumer<Kernel> round) {
        this.gauges = gauges;
        this.round = round;
    }

    /** The candidate, or the scalar kernel with the reason. */
    Kernel judge(Kernel candidate) {
        Kernel scalar = Kernel.scalar(BOXES);
        // The first round also loads classes and makes tables.
        round.accept(scalar);
        long allowed = MAX_ALLOCATION_RATIO * allocationOf(scalar);
        try {
            return comesDownTo(allowed, candidate) ? candidate : scalar;
        } catch (CheckFailedException fault) {
            return Kernel.scalar("the vector kernel miscalculated in its trial: " + fault.getMessage());
        }
    }

    private boolean comesDownTo(long allowed, Kernel candidate) {
        long began = gauges.processorNanos();
        long compiled = gauges.compilingNanos();
        while (allocationOf(candidate) > allowed) {
            if (gauges.compilingNanos() - compiled > QUIET_SHARE * QUIET_NANOS) {
                began = gauges.processorNanos();
                compiled = gauges.compilingNanos();
            } else if (gauges.processorNanos() - began > QUIET_NANOS) {
                return false;
            }
        }
        return true;
    }

    private long allocationOf(Kernel kernel) {
        long before = gauges.allocatedBytes();
        round.accept(kernel);
        return gauges.allocatedBytes() - before;
    }
}
