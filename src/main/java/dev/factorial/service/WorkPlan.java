package dev.factorial.service;

import dev.factorial.modular.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work that has been admitted: its cost, its memory, and how to run it. The queue, the budget and a batch
 * know work only in this form.
 */
public abstract class WorkPlan {
    /** One thread does about this much in a second. */
    static final double COST_OF_A_SECOND = 1e9;

    /** Work of up to this cost is small. */
    static final double SMALL_COST = 1e6;

    WorkPlan() {}

    /** About the nanoseconds that one thread takes, as in {@link dev.factorial.modular.RemainderPlan#cost}. */
    public abstract double cost();

    /** Small work takes a few milliseconds at most, and has threads and memory of its own. */
    public boolean isSmall() {
        return cost() <= SMALL_COST;
    }

    /** The fastest way that fits the budget with at most these threads, or else the leanest. */
    abstract Estimate within(long budget, int threads);

    /** The team is the workspace's, and is no larger than the estimate's. */
    abstract Result run(Calculator calculator, Workspace workspace, Estimate estimate);

    /** Plans with equal keys have equal results, which requests share. Null if each must have its own. */
    @Nullable
    Key key() {
        return null;
    }

    /** The heap that the result holds while it is read; 0 for a few digits. */
    long resultBytes() {
        return 0;
    }

    /** How many of these threads it keeps busy, if it is small. */
    int usefulThreads(int threads) {
        return 1;
    }

    /** What to keep of it while it waits in a queue. */
    WorkPlan forWaiting() {
        return this;
    }

    /** The least budget in which it can be done. Small work needs room only for its result. */
    final long leastBudget() {
        if (!isSmall()) {
            return within(0, 1).bytes();
        }
        long kept = resultBytes() + Value.overheadBytes(key());
        return kept <= HeapPlan.ALWAYS_SERVED_BYTES ? 0 : kept;
    }
}
