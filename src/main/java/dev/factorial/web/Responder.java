package dev.factorial.web;

import dev.factorial.service.Activity;
import dev.factorial.service.Meters;
import dev.factorial.service.Refusal;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.Reply;
import dev.factorial.web.stream.Transfer;
import dev.factorial.web.stream.Transfers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Sends replies: a tiny one at once, and any other as a {@link Transfer}, which holds no thread. */
@Component
class Responder {
    private static final Logger LOG = LoggerFactory.getLogger(Responder.class);

    /** This much is made at once, which spares a short request the cost of going asynchronous. */
    private static final int TINY_BYTES = 8 << 10;

    private final Transfers transfers;
    private final Meters meters;
    private final Activity activity;

    Responder(Transfers transfers, Meters meters, Activity activity) {
        this.transfers = transfers;
        this.meters = meters;
        this.activity = activity;
    }

    void send(Reply reply, HttpServletRequest request, HttpServletResponse response) throws IOException {
        activity.requested();
        if (!Reply.isHead(request) && reply.body().length(TINY_BYTES) > TINY_BYTES) {
            Transfer transfer = transfers.open(request);
            transfer.send(admitted(reply, transfer));
            return;
        }
        try (Body body = reply.body()) {
            // The body comes first, so that if it fails, the error does not go out under its headers.
            byte[] buffer = Transfer.buffer();
            int count = Reply.isHead(request) ? 0 : body.read(buffer);
            reply.writeHead(request, response);
            response.getOutputStream().write(buffer, 0, count);
        }
    }

    /** Starts some work, and answers when it ends. Long work is withdrawn if the client leaves first. */
    <T> void sendWhenReady(
            boolean isLong,
            Supplier<CompletableFuture<T>> work,
            Function<T, Reply> answer,
            HttpServletRequest request) {
        activity.requested();
        Transfer transfer = transfers.open(request);
        CompletableFuture<T> outcome;
        try {
            if (isLong) {
                transfers.admitLong(transfer);
            }
            outcome = work.get();
        } catch (RuntimeException failure) {
            outcome = CompletableFuture.failedFuture(failure);
        }
        transfer.sendWhenDone(outcome, (result, failure) -> {
            try {
                return result != null ? admitted(answer.apply(result), transfer) : failed(failure);
            } catch (RuntimeException | Error unanswerable) {
                return failed(unanswerable);
            }
        });
    }

    Reply refused(Refusal refusal) {
        meters.refused(refusal);
        return Problem.of(refusal).reply();
    }

    private Reply admitted(Reply reply, Transfer transfer) {
        return transfers.admitted(reply, transfer, this::refused);
    }

    private Reply failed(@Nullable Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem.reply();
        }
        if (failure instanceof Refusal refusal) {
            return refused(refusal);
        }
        if (failure instanceof CancellationException) {
            // Most likely nobody reads this. But a half-closed socket looks just like leaving.
            String detail = "The connection was half closed while this request waited. Keep it open until the answer.";
            return Problem.of(400, detail)
                    .withHeader(HttpHeaders.CONNECTION, "close")
                    .reply();
        }
        LOG.error("A request failed", failure);
        return Problem.internal().reply();
    }
}
