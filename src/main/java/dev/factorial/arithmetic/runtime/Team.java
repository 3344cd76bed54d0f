package dev.factorial.arithmetic.runtime;

import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that run the parallel loops of one computation. The <em>leader</em> is the thread that made the team, and
 * only it may call these methods. <em>Helpers</em> are pooled threads that join its loops.
 *
 * <p>Between loops a helper stays awake in a {@link SpinWait}, where a fork-join pool's worker would sleep.
 *
 * <p>Parallel loops do not nest. Each step is passed a team of just its own thread, by convention named {@code alone},
 * on which any further loop runs sequentially.
 */
public final class Team implements AutoCloseable {
    private final Workers workers;
    private final int size;
    private final BooleanSupplier cancelled;
    private final Kit kit;
    private final Team leaderAlone;
    private final Queue<Kit> helperKits = new ConcurrentLinkedQueue<>();
    private final Queue<Kit> unusedKits = new ConcurrentLinkedQueue<>();
    private final AtomicInteger helpers = new AtomicInteger();
    private volatile @Nullable ParallelLoop current;
    private volatile boolean closed;

    /** One step of a parallel loop. */
    @FunctionalInterface
    public interface Step {
        void run(Team team, int index);
    }

    Team(Workers workers, int size, Kit kit, BooleanSupplier cancelled) {
        this.kit = kit;
        this.workers = workers;
        this.size = size;
        this.cancelled = cancelled;
        this.leaderAlone = size == 1 ? this : new Team(workers, 1, kit, cancelled);
    }

    /** The most threads that a loop runs on, the leader included. */
    public int size() {
        return size;
    }

    /** The calling thread's buffers. */
    public Kit kit() {
        return kit;
    }

    /** Throws {@link CancellationException} if the result is no longer wanted. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /**
     * How many loop steps to make of this many equal pieces of work: several for each thread, so that a slow thread
     * does not hold up the rest.
     */
    public int partsFor(int pieces) {
        return Math.min(pieces, size == 1 ? 1 : 8 * size);
    }

    /** Runs the steps 0 to {@code count - 1}. When it returns or throws, no step is still running. */
    public void forEach(int count, Step step) {
        if (size == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                checkCancelled();
                step.run(leaderAlone, index);
            }
            return;
        }
        ParallelLoop loop = new ParallelLoop(count, step);
        current = loop;
        while (helpers.get() < Math.min(size, count) - 1 && workers.tryStart(this::help)) {
            helpers.incrementAndGet();
        }
        loop.runSteps(leaderAlone);
        current = null;
        loop.await();
    }

    /**
     * Like {@link #forEach}, for equally long steps that can each use several threads. If {@code sideBySide}, steps run
     * in parallel, one to a thread, as long as there are enough for every thread. The remaining steps run one after
     * another, each with the whole team.
     */
    public void forEachDivisible(int count, boolean sideBySide, Step step) {
        int inFullRounds = sideBySide ? count - count % size : 0;
        forEach(inFullRounds, step);
        for (int index = inFullRounds; index < count; index++) {
            checkCancelled();
            step.run(this, index);
        }
    }

    /** A helper's task: runs steps until the team closes, a new leader needs the slot, or no step comes for a while. */
    private void help() {
        Kit own = unusedKits.poll();
        try {
            if (own == null) {
                own = new Kit(workers.buffers());
                helperKits.add(own);
            }
            Team alone = new Team(workers, 1, own, cancelled);
            SpinWait spinWait = new SpinWait();
            while (!closed && !workers.isOversubscribed()) {
                ParallelLoop loop = current;
                if (loop != null && loop.runStep(alone)) {
                    spinWait.reset();
                } else if (!spinWait.spinOnce()) {
                    break;
                }
            }
            unusedKits.add(own);
        } finally {
            helpers.decrementAndGet();
        }
    }

    @Override
    public void close() {
        closed = true;
        long unreturnedBytes = 0;
        for (Kit helperKit : helperKits) {
            unreturnedBytes += helperKit.close();
        }
        workers.buffers().forgetLent(unreturnedBytes + kit.close());
        workers.releaseSlot();
    }
}
