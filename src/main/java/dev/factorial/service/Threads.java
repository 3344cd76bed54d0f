package dev.factorial.service;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** The service's own threads. All exist from the start: the system cannot refuse one when a request depends on it. */
public final class Threads {
    private Threads() {}

    /** They sleep until there is a task. Once shut down, they ignore any more. */
    public static ScheduledExecutorService started(String job, int count) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("factorial-" + job + "-");
        factory.setDaemon(true);
        var threads = new ScheduledThreadPoolExecutor(count, factory, new ThreadPoolExecutor.DiscardPolicy());
        threads.setRemoveOnCancelPolicy(true);
        threads.prestartAllCoreThreads();
        return threads;
    }
}
