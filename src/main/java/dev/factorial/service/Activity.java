package dev.factorial.service;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Whether the service is at work for its users. The warm-up gives way to that, and memory goes back after it. */
public final class Activity {
    /** A request that computes nothing takes about this long in a cold JVM. */
    private static final long REQUEST_NANOS = 50_000_000;

    private final List<Runnable> requestListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> computingListeners = new CopyOnWriteArrayList<>();

    private volatile boolean computing;
    private volatile boolean sending;
    private volatile long lastRequest = System.nanoTime() - REQUEST_NANOS;

    Activity() {}

    /** The listener must be quick: it runs for every request to the API. */
    public void onRequest(Runnable listener) {
        requestListeners.add(listener);
    }

    /** The listener runs when computing begins or ends, under the scheduler's lock. */
    public void onComputing(Runnable listener) {
        computingListeners.add(listener);
    }

    public void requested() {
        lastRequest = System.nanoTime();
        requestListeners.forEach(Runnable::run);
    }

    /** True while a user's computation runs or waits. */
    public boolean isComputing() {
        return computing;
    }

    /** Told when the first large answer is admitted, and when the last has gone. */
    public void setSending(boolean now) {
        sending = now;
        requested();
    }

    public boolean isSending() {
        return sending;
    }

    public boolean isBusy() {
        return computing || System.nanoTime() - lastRequest < REQUEST_NANOS;
    }

    void setComputing(boolean now) {
        if (computing != now) {
            computing = now;
            computingListeners.forEach(Runnable::run);
        }
    }
}
