package dev.factorial.web;

import dev.factorial.service.FactorialService;
import dev.factorial.service.Job;
import dev.factorial.service.Lease;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Answers with a job's result: at once if it is cached, and otherwise when it has been computed. */
@Component
class Results {
    private final FactorialService service;
    private final Responder responder;

    Results(FactorialService service, Responder responder) {
        this.service = service;
        this.responder = responder;
    }

    /**
     * @param timed whether to say in {@code Server-Timing} where the result came from
     * @param beforeComputing may refuse the request before the work, rather than after
     * @param answer makes the reply, whose body must close the lease
     */
    void send(
            Job job,
            boolean timed,
            Runnable beforeComputing,
            Function<Lease, Reply> answer,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {

        Optional<Lease> hit = service.cached(job);
        if (hit.isPresent()) {
            responder.send(reply(hit.get(), answer, timed, "cache;desc=hit"), request, response);
            return;
        }
        beforeComputing.run();
        long start = System.nanoTime();
        Function<Lease, Reply> computed = lease ->
                reply(lease, answer, timed, "compute;dur=" + BigDecimal.valueOf((System.nanoTime() - start) / 1000, 3));
        Optional<Lease> small = service.computeHere(job);
        if (small.isPresent()) {
            responder.send(computed.apply(small.get()), request, response);
        } else {
            responder.sendWhenReady(!job.isSmall(), () -> service.compute(job), computed, request);
        }
    }

    private static Reply reply(Lease lease, Function<Lease, Reply> answer, boolean timed, String timing) {
        try {
            Reply reply = answer.apply(lease);
            if (timed) {
                reply.headers().put("Server-Timing", timing);
            }
            return reply;
        } catch (RuntimeException | Error unanswered) {
            lease.close();
            throw unanswered;
        }
    }
}
