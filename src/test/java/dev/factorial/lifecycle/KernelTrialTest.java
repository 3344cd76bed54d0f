package dev.factorial.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.primes.PrimeSieve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts, on a made-up JVM whose JIT ends its work at a chosen time. */
class KernelTrialTest {
    private static final long SECOND = 1_000_000_000;
    private static final long NEVER = Long.MAX_VALUE;

    private final Kernel candidate = Kernel.scalar("it stands for the vector kernel");

    private final class MadeUpJvm implements KernelTrial.Gauges {
        private long allocated;
        private long now;
        private long compilesUntil;

        Kernel verdict(long jitEnds, long boxingEnds) {
            compilesUntil = jitEnds;
            return new KernelTrial(this, kernel -> {
                        now += SECOND / 10;
                        allocated += kernel == candidate && now < boxingEnds ? 5000 : 1000;
                    })
                    .judge(candidate);
        }

        @Override
        public long allocatedBytes() {
            return allocated;
        }

        @Override
        public long processorNanos() {
            return now;
        }

        /** A compilation counts only when it ends, and each takes two seconds. */
        @Override
        public long compilingNanos() {
            return Math.min(now, compilesUntil) / (2 * SECOND) * 2 * SECOND;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 10, 600})
    void aJitMayTakeAsLongAsItLikes(long seconds) {
        assertThat(new MadeUpJvm().verdict(seconds * SECOND, seconds * SECOND)).isSameAs(candidate);
    }

    @Test
    void vectorsThatStayBoxedEndOnTheScalarKernel() {
        MadeUpJvm jvm = new MadeUpJvm();

        assertThat(jvm.verdict(10 * SECOND, NEVER).scalarReason().orElseThrow()).contains("does not compile");
        assertThat(jvm.now).isBetween(10 * SECOND, 15 * SECOND);
    }

    @Test
    void soDoesAKernelThatMiscalculates() {
        FaultyKernel faulty = new FaultyKernel();
        faulty.miscalculate(20, 1);
        KernelTrial trial =
                new KernelTrial(new JvmGauges(), new TrialRound(new PrimeSieve(), new WarmUpThrottle(() -> false)));

        assertThat(trial.judge(faulty.kernel()).scalarReason().orElseThrow()).contains("miscalculated");
    }

    /** Otherwise a loop that boxes could pass unseen. */
    @Test
    void aRoundRunsEveryLoop() {
        FaultyKernel watched = new FaultyKernel();

        new TrialRound(new PrimeSieve(), new WarmUpThrottle(() -> false)).accept(watched.kernel());

        assertThat(watched.loopsNeverRun()).isEmpty();
    }
}
