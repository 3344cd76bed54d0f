package dev.factorial.lifecycle;

import dev.factorial.service.FactorialService;
import dev.factorial.web.stream.Transfers;
import org.springframework.boot.web.server.Shutdown;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * The first step of stopping, when readiness is already off. The port stays open, so a balancer sees that, and running
 * downloads may finish. Spring ends the step after {@code spring.lifecycle.timeout-per-shutdown-phase}.
 */
@Component
class GracefulStop implements SmartLifecycle {
    private final FactorialService service;
    private final Transfers transfers;
    private final boolean isGraceful;
    private volatile boolean running;

    GracefulStop(FactorialService service, Transfers transfers, ServerProperties server) {
        this.isGraceful = server.getShutdown() == Shutdown.GRACEFUL;
        this.service = service;
        this.transfers = transfers;
    }

    @Override
    public void start() {
        running = true;
        service.resume();
    }

    @Override
    public void stop() {
        running = false;
        service.drain();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void stop(Runnable done) {
        stop();
        if (isGraceful) {
            transfers.whenNoneIsOpen().thenRun(done);
        } else {
            done.run();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
