package dev.factorial.service;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * The threads that the service cannot do without, and that nothing replaces, as a pool of {@link Threads} does. Once one
 * has died, the probes fail, so that the instance is restarted.
 */
@Component
public final class VitalThreads {
    private static final Logger LOG = LoggerFactory.getLogger(VitalThreads.class);

    private volatile boolean hasLostOne;

    public void watch(Thread thread) {
        thread.setUncaughtExceptionHandler((dead, failure) -> {
            // First, since there may be no memory left to log with.
            hasLostOne = true;
            LOG.error("The thread {} has died, so the probes fail from now on", dead.getName(), failure);
        });
    }

    public boolean hasLostOne() {
        return hasLostOne;
    }
}
