package dev.factorial.lifecycle;

import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.service.Activity;
import dev.factorial.service.KernelChoice;
import dev.factorial.service.Practice;
import dev.factorial.service.Refusal;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Tries the kernel and then warms the JIT, on a thread of its own, while requests are already being answered. */
@Component
final class WarmUp implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    private final StartupSettings.Mode mode;
    private final KernelChoice kernels;
    private final Practice practice;
    private final PrimeSieve sieve;
    private final Activity activity;
    private final IdleMemory idleMemory;
    private final Thread thread = new Thread(this::run, "factorial-warm-up");
    private final AtomicBoolean started = new AtomicBoolean();

    private volatile boolean ended;
    private volatile boolean miscalculated;

    WarmUp(
            StartupSettings settings,
            KernelChoice kernels,
            Practice practice,
            PrimeSieve sieve,
            Activity activity,
            IdleMemory idleMemory) {
        this.mode = settings.warmUp();
        this.kernels = kernels;
        this.practice = practice;
        this.sieve = sieve;
        this.activity = activity;
        this.idleMemory = idleMemory;
        thread.setDaemon(true);
    }

    @EventListener(ApplicationReadyEvent.class)
    void begin() {
        if (mode == StartupSettings.Mode.OFF) {
            activity.onComputing(this::startOnce);
        } else {
            startOnce();
        }
    }

    boolean isWarmingUp() {
        return mode != StartupSettings.Mode.OFF && !ended;
    }

    boolean holdsTrafficBack() {
        return miscalculated || (mode == StartupSettings.Mode.BEFORE_READY && !ended);
    }

    /** True if a value of the warm-up failed its check, so that this machine should not serve. */
    boolean hasMiscalculated() {
        return miscalculated;
    }

    private void startOnce() {
        if (started.compareAndSet(false, true)) {
            try {
                thread.start();
            } catch (OutOfMemoryError noMoreThreads) {
                giveUp(noMoreThreads);
                ended = true;
            }
        }
    }

    private void run() {
        WarmUpThrottle throttle = new WarmUpThrottle(activity::isBusy);
        try {
            Kernel kernel = chooseKernel(throttle);
            if (mode != StartupSettings.Mode.OFF) {
                new WarmUpWorkload(practice, throttle).run(kernel);
                LOG.info("Warmed up");
            }
        } catch (CancellationException stopping) {
            LOG.debug("The warm-up ends with the service");
        } catch (Refusal | CheckFailedException fault) {
            LOG.error("This machine miscalculated while warming up, so both probes fail from now on", fault);
            miscalculated = true;
        } catch (RuntimeException | Error failure) {
            giveUp(failure);
        } finally {
            ended = true;
            idleMemory.postpone();
        }
    }

    private Kernel chooseKernel(WarmUpThrottle throttle) {
        Kernel promised = kernels.expected();
        Kernel kernel = promised.scalarReason().isPresent()
                ? promised
                : new KernelTrial(new JvmGauges(), new TrialRound(sieve, throttle)).judge(promised);
        kernels.settle(kernel);
        kernel.scalarReason()
                .ifPresentOrElse(
                        reason -> LOG.warn("Using the slower scalar kernel: {}", reason),
                        () -> LOG.info("Using the vector kernel with {} lanes", kernel.lanes()));
        return kernel;
    }

    private void giveUp(Throwable failure) {
        LOG.warn("The warm-up failed", failure);
        if (kernels.current().lanes() != kernels.expected().lanes()) {
            kernels.settle(Kernel.scalar("the vector kernel's trial could not be run; the log says why"));
        }
    }

    @Override
    public void close() {
        started.set(true);
        thread.interrupt();
    }
}
