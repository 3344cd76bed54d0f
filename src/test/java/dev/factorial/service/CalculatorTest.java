package dev.factorial.service;

import static dev.factorial.service.Instance.assertRefused;
import static dev.factorial.service.Instance.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.testing.Reference;
import dev.factorial.testing.Rig;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** What becomes of a fault inside one of the kernel's products. */
class CalculatorTest {
    private static final ValueWork JOB = new ValueWork(Instance.factorial(10_000));

    private final FaultyKernel faulty = new FaultyKernel();
    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final Scheduler scheduler;

    CalculatorTest() {
        Settings settings = Instance.settings(1, 1, 1 << 20);
        Meters meters = new Meters(registry);
        Calculator calculator = new Calculator(faulty::kernel, new PrimeSieve(), settings, meters);
        scheduler = new Scheduler(
                settings,
                new HeapPlan(Instance.ROOMY_HEAP, settings),
                new Buffers(),
                calculator,
                meters,
                new Activity());
    }

    @Test
    void aFaultThatLeavesNoRoundOffIsNeitherServedNorCached() {
        faulty.miscalculate(20, 1);

        assertRefused(scheduler.submit(JOB), Refusal.Reason.CHECK_FAILED);

        assertThat(scheduler.cached(JOB.key())).isEmpty();
        assertThat(registry.counter("factorial.checks.failed").count()).isEqualTo(1);
        assertServedRight();
    }

    @Test
    void aFaultThatShowsAsRoundOffIsMended() {
        faulty.miscalculate(20, 0.6);

        assertServedRight();

        assertThat(registry.counter("factorial.products.redone").count()).isEqualTo(1);
    }

    @Test
    void aRemainderThatFailsItsCheckIsWithheldToo() {
        WorkPlan job = RemainderWork.priced(
                MathFunction.FACTORIAL.of(400_000_000),
                BigInteger.valueOf(998_244_353),
                new RemainderWork.Price(1e7, 1, 100 * HeapPlan.MIB, () -> 0),
                scheduler.moduli());
        faulty.miscalculate(2, 1);

        assertRefused(scheduler.submit(job), Refusal.Reason.CHECK_FAILED);

        assertThat(registry.counter("factorial.checks.failed").count()).isEqualTo(1);
        try (Lease lease = result(scheduler.submit(job))) {
            assertThat(Rig.text(lease.digits())).isEqualTo("573994984");
        }
    }

    @Test
    void anotherArithmeticExceptionIsNoFailedCheck() {
        WorkPlan overflowing = new WorkPlan() {
            @Override
            public double cost() {
                return 1;
            }

            @Override
            Estimate within(long budget, int threads) {
                return Estimate.outsideBuffers(1, 0);
            }

            @Override
            Result run(Calculator calculator, Workspace workspace, Estimate estimate) {
                return new Result.Text("" + BigInteger.TEN.pow(30).intValueExact());
            }
        };

        assertThatThrownBy(() -> result(scheduler.submit(overflowing)))
                .cause()
                .isExactlyInstanceOf(ArithmeticException.class);
        assertThat(registry.counter("factorial.checks.failed").count()).isZero();
    }

    private void assertServedRight() {
        Reference gmp = Reference.of("factorial", 10_000);
        try (Lease lease = result(scheduler.submit(JOB))) {
            assertThat(Rig.text(lease.digits())).startsWith(gmp.first20()).contains(gmp.last20BeforeZeros() + "000");
        }
    }
}
