package dev.factorial.lifecycle;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.service.Activity;
import dev.factorial.service.Threads;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Gives work buffers and heap back to the system after a rest. The cache stays. In a shorter pause, it replaces the
 * buffers that results have kept.
 *
 * <p>There are two kinds of rest. A trickle of cached answers must not keep a large computation's memory, and a flood
 * of them grows the heap without any computation.
 */
@Component
final class IdleMemory implements AutoCloseable {
    /** Long enough that a person who tries one n after another never pays for new memory twice. */
    private static final Duration REST = Duration.ofSeconds(30);

    private static final Duration PAUSE = Duration.ofMillis(2);

    private final Activity activity;
    private final Buffers buffers;
    private final HeapSize heap = new HeapSize();
    private final ScheduledExecutorService timer = Threads.started("idle", 1);
    private final Debouncer afterComputing = new Debouncer(timer, REST, this::giveBack);

    IdleMemory(Activity activity, Buffers buffers) {
        this.activity = activity;
        this.buffers = buffers;

        activity.onComputing(afterComputing::trigger);
        activity.onRequest(new Debouncer(timer, REST, this::giveBack)::trigger);
        Debouncer pause = new Debouncer(timer, PAUSE, this::restock);
        activity.onRequest(() -> {
            if (buffers.isMissingPages()) {
                pause.trigger();
            }
        });
    }

    /** Starts the rest anew. Start-up leaves memory to give back, as a computation does. */
    @EventListener(ApplicationReadyEvent.class)
    void postpone() {
        afterComputing.trigger();
    }

    private void restock() {
        boolean more = true;
        while (more && !activity.isComputing() && !activity.isSending()) {
            more = buffers.restock();
        }
    }

    private void giveBack() {
        if (!activity.isComputing() && (buffers.bytes() > 0 || heap.hasGrown()) && buffers.lentBytes() == 0) {
            buffers.dropIdle();
            heap.shrink();
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
