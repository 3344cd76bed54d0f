package dev.factorial.web.answer;

import dev.factorial.service.Activity;
import dev.factorial.service.Meters;
import dev.factorial.service.Refusal;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.Reply;
import dev.factorial.web.stream.Transfer;
import dev.factorial.web.stream.Transfers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Sends the {@link Answer} or {@link Reply} that a handler returns: a tiny one at once, and any other as a
 * {@link Transfer}, which holds no thread. Being asynchronous, it is asked before Spring's message converters.
 */
@Component
public class Responder implements AsyncHandlerMethodReturnValueHandler {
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

    @Override
    public boolean supportsReturnType(MethodParameter type) {
        return Answer.class.isAssignableFrom(type.getParameterType()) || type.getParameterType() == Reply.class;
    }

    @Override
    public boolean isAsyncReturnValue(@Nullable Object value, MethodParameter type) {
        return supportsReturnType(type);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest web)
            throws IOException {
        container.setRequestHandled(true);
        activity.requested();
        HttpServletRequest request = (HttpServletRequest) web.getNativeRequest();
        if (value instanceof Answer.Pending<?> pending) {
            sendWhenReady(pending, transfers.open(request));
        } else if (value instanceof Answer.Upload upload) {
            receive(upload, transfers.open(request));
        } else {
            Reply reply = value instanceof Answer.Ready ready ? ready.reply() : (Reply) Objects.requireNonNull(value);
            send(reply, request, (HttpServletResponse) Objects.requireNonNull(web.getNativeResponse()));
        }
    }

    private void send(Reply reply, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!Reply.isHead(request) && reply.body().length(TINY_BYTES) > TINY_BYTES) {
            Transfer transfer;
            try {
                transfer = transfers.open(request);
            } catch (Refusal refusal) {
                reply.body().close();
                throw refusal;
            }
            transfer.send(admitted(reply, transfer));
            return;
        }
        try (Body body = reply.body()) {
            // A filter holds the body back. It comes first, so that if it fails, the error does not get its headers.
            if (!Reply.isHead(request)) {
                body.writeTo(response.getOutputStream());
            }
            reply.writeHead(request, response);
        }
    }

    private void receive(Answer.Upload upload, Transfer transfer) {
        Runnable reservation = () -> transfers.admitUpload(transfer, upload.heldBytes());
        upload.onGrowth(reservation);
        transfer.receive((piece, count) -> {
            try {
                if (count < 0) {
                    sendWhenReady(upload.end().asPending(), transfer);
                    return false;
                }
                upload.accept(piece, count);
                reservation.run();
                return true;
            } catch (RuntimeException failure) {
                transfers.dropUpload(transfer);
                transfer.sendWhenDone(CompletableFuture.failedFuture(failure), (none, cause) -> failed(cause));
                return false;
            }
        });
    }

    private <T> void sendWhenReady(Answer.Pending<T> answer, Transfer transfer) {
        CompletableFuture<T> outcome;
        try {
            if (answer.isLong()) {
                transfers.admitLong(transfer);
            }
            outcome = answer.work().get();
        } catch (RuntimeException failure) {
            outcome = CompletableFuture.failedFuture(failure);
        }
        transfer.sendWhenDone(outcome, (result, failure) -> {
            try {
                return result != null ? admitted(answer.reply().apply(result), transfer) : failed(failure);
            } catch (RuntimeException | Error unanswerable) {
                return failed(unanswerable);
            }
        });
    }

    private Reply refused(Refusal refusal) {
        meters.refused(refusal);
        return Problem.of(refusal).reply();
    }

    private Reply admitted(Reply reply, Transfer transfer) {
        return transfers.admitted(reply, transfer, this::refused);
    }

    private Reply failed(@Nullable Throwable failure) {
        if (failure instanceof Problem problem) {
            problem.refusal().ifPresent(meters::refused);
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
