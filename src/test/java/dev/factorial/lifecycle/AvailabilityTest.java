package dev.factorial.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.factorial.service.VitalThreads;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.LivenessState;
import org.springframework.boot.availability.ReadinessState;

class AvailabilityTest {
    private final WarmUp warmUp = mock(WarmUp.class);

    private final VitalThreads threads = new VitalThreads();

    @AutoClose
    private final Availability availability = new Availability(warmUp, threads);

    private void announceStarted() {
        availability.onApplicationEvent(new AvailabilityChangeEvent<>(this, LivenessState.CORRECT));
        availability.onApplicationEvent(new AvailabilityChangeEvent<>(this, ReadinessState.ACCEPTING_TRAFFIC));
    }

    @Test
    void readinessThatIsAnnouncedAfterTheSignalDoesNotCount() {
        announceStarted();
        assertThat(availability.getReadinessState()).isEqualTo(ReadinessState.ACCEPTING_TRAFFIC);

        availability.refuseForGood();
        announceStarted();

        assertThat(availability.getReadinessState()).isEqualTo(ReadinessState.REFUSING_TRAFFIC);
        assertThat(availability.getLivenessState()).isEqualTo(LivenessState.CORRECT);
    }

    @Test
    void bothProbesFailOnceAVitalThreadHasDied() throws InterruptedException {
        announceStarted();
        Thread thread = new Thread(() -> {
            throw new OutOfMemoryError("injected");
        });
        threads.watch(thread);
        assertThat(availability.getLivenessState()).isEqualTo(LivenessState.CORRECT);

        thread.start();
        thread.join();

        assertThat(availability.getLivenessState()).isEqualTo(LivenessState.BROKEN);
        assertThat(availability.getReadinessState()).isEqualTo(ReadinessState.REFUSING_TRAFFIC);
    }

    @Test
    void aMachineThatMiscalculatesIsNotLive() {
        when(warmUp.hasMiscalculated()).thenReturn(true);

        announceStarted();

        assertThat(availability.getLivenessState()).isEqualTo(LivenessState.BROKEN);
    }
}
