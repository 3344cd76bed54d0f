package dev.factorial.lifecycle;

import dev.factorial.service.VitalThreads;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.availability.ApplicationAvailabilityBean;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.AvailabilityState;
import org.springframework.boot.availability.LivenessState;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.stereotype.Component;

/**
 * What the probes answer. Boot goes by the last event, and announces readiness at the end of start-up even if a SIGTERM
 * came first. Here a reason to refuse traffic outranks any event.
 */
@Component
final class Availability extends ApplicationAvailabilityBean implements AutoCloseable {
    private final WarmUp warmUp;
    private final VitalThreads threads;
    private volatile boolean stopping;

    /** A hook of our own, because Boot's waits for start-up to end before it tells anyone. */
    private final Thread onSignal = new Thread(this::refuseForGood, "factorial-stop");

    Availability(WarmUp warmUp, VitalThreads threads) {
        this.threads = threads;
        this.warmUp = warmUp;
        try {
            Runtime.getRuntime().addShutdownHook(onSignal);
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
    }

    void refuseForGood() {
        stopping = true;
    }

    @Override
    public <S extends AvailabilityState> @Nullable AvailabilityChangeEvent<S> getLastChangeEvent(Class<S> type) {
        if (type == ReadinessState.class && (stopping || threads.hasLostOne() || warmUp.holdsTrafficBack())) {
            return new AvailabilityChangeEvent<>(this, type.cast(ReadinessState.REFUSING_TRAFFIC));
        }
        if (type == LivenessState.class && (threads.hasLostOne() || warmUp.hasMiscalculated())) {
            return new AvailabilityChangeEvent<>(this, type.cast(LivenessState.BROKEN));
        }
        return super.getLastChangeEvent(type);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
    }
}
