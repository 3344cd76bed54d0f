package dev.factorial.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.LivenessState;
import org.springframework.boot.availability.ReadinessState;

class AvailabilityTest {
    private final WarmUp warmUp = mock(WarmUp.class);

    @AutoClose
    private final Availability availability = new Availability(warmUp);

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
    void aMachineThatMiscalculatesIsNotLive() {
        when(warmUp.hasMiscalculated()).thenReturn(true);

        announceStarted();

        assertThat(availability.getLivenessState()).isEqualTo(LivenessState.BROKEN);
    }
}
