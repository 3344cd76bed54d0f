package dev.factorial.lifecycle;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** The calling thread's allocation and processor time, and the time of all compilations that have ended. */
final class JvmGauges implements KernelTrial.Gauges {
    private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    @Override
    public long allocatedBytes() {
        return threads.getCurrentThreadAllocatedBytes();
    }

    @Override
    public long processorNanos() {
        return threads.getCurrentThreadCpuTime();
    }

    @Override
    public long compilingNanos() {
        return TimeUnit.MILLISECONDS.toNanos(
                ManagementFactory.getCompilationMXBean().getTotalCompilationTime());
    }
}
