package dev.factorial.service;

/**
 * A thread's time, lent to one step of reading or planning. The first turn is on the request's own thread, and lasts a
 * few milliseconds. A step that needs more is stopped there by an exception, and run again on a planning thread. So
 * whatever a step does before it calls {@link #run} or {@link #allow} must be safe to repeat.
 */
public interface Turn extends Runnable {
    /** For a caller that serves no request. */
    Turn UNLIMITED = new Turn() {
        @Override
        public void run() {}

        @Override
        public Runnable allow(double cost) {
            return this;
        }

        @Override
        public boolean isOver() {
            return false;
        }
    };

    /**
     * The checkpoint, for work whose cost is not known. It lets others have their turns, so it should not be called
     * under a lock. It throws once the request is late or its client has left.
     */
    @Override
    void run();

    /**
     * Comes before work whose cost is known, in the units of {@link WorkPlan#cost}.
     *
     * @return a checkpoint for that work, which never has the step run again
     */
    Runnable allow(double cost);

    /** Whether a step that can go on later should return now, and free its thread. */
    boolean isOver();
}
