package dev.factorial.web;

import dev.factorial.service.Lease;
import dev.factorial.service.Meters;
import dev.factorial.service.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Sends replies: a tiny one at once, and any other as a {@link Transfer}, which holds no thread. */
@Component
class Responder {
    /** This much fits any socket's send buffer, so writing it does not block. */
    private static final int TINY_BYTES = 8 << 10;

    private final Transfers transfers;
    private final Meters meters;

    Responder(Transfers transfers, Meters meters) {
        this.transfers = transfers;
        this.meters = meters;
    }

    static boolean isHead(HttpServletRequest request) {
        return "HEAD".equals(request.getMethod());
    }

    void send(Reply reply, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!isHead(request) && reply.body().length(TINY_BYTES) > TINY_BYTES) {
            Transfer transfer = transfers.open(request);
            transfer.send(admitted(reply, transfer));
            return;
        }
        try (Body body = reply.body()) {
            reply.writeHead(request, response);
            if (!isHead(request)) {
                byte[] buffer = Transfer.buffer();
                for (int count = body.read(buffer); count > 0; count = body.read(buffer)) {
                    response.getOutputStream().write(buffer, 0, count);
                }
            }
        }
    }

    /** Starts a computation, and answers when it ends. If the client leaves first, the computation is withdrawn. */
    void sendWhenReady(
            boolean isLong,
            Supplier<CompletableFuture<Lease>> computation,
            Function<Lease, Reply> answer,
            HttpServletRequest request)
            throws IOException {
        Transfer transfer = transfers.open(request);
        CompletableFuture<Lease> value;
        try {
            if (isLong) {
                transfers.admitLong(transfer);
            }
            value = computation.get();
        } catch (Refusal refusal) {
            value = CompletableFuture.failedFuture(refusal);
        }
        transfer.sendWhenDone(
                value, (lease, failure) -> lease != null ? admitted(answer.apply(lease), transfer) : failed(failure));
    }

    Reply refused(Refusal refusal) {
        meters.refused(refusal);
        return Problem.of(refusal).reply();
    }

    private Reply admitted(Reply reply, Transfer transfer) {
        try {
            if (reply.isLarge()) {
                transfers.admitLong(transfer);
            }
            return reply;
        } catch (Refusal refusal) {
            reply.body().close();
            return refused(refusal);
        }
    }

    private Reply failed(@Nullable Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refused(refusal);
        }
        if (failure instanceof CancellationException) {
            // Most likely nobody reads this. But a pipelined request or a half-closed socket looks just like leaving.
            String detail = "The connection was half closed, or used again, while this request waited. Send one request"
                    + " at a time, and keep the connection open.";
            return Problem.of(400, detail)
                    .withHeader(HttpHeaders.CONNECTION, "close")
                    .reply();
        }
        return Problem.internal().reply();
    }
}
