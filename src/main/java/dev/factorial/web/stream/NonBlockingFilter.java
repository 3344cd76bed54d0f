package dev.factorial.web.stream;

import dev.factorial.service.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Sends whatever a handler wrote in the usual, blocking way: small values, errors, probes and static files. Even a few
 * bytes may have to wait, behind earlier answers that the client has not read. So unless the socket surely has room, the
 * answer becomes a {@link Transfer}.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 2) // Just inside the filters for forwarded headers and for metrics.
public final class NonBlockingFilter extends OncePerRequestFilter {

    /** More than any answer's headers take. */
    private static final int HEAD_BYTES = 2 << 10;

    private final Transfers transfers;
    private final ErrorReplies errors;

    NonBlockingFilter(Transfers transfers, ErrorReplies errors) {
        this.transfers = transfers;
        this.errors = errors;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Transport transport = Transport.of(request);
        HeldResponse held = new HeldResponse(response, bytes -> transport.reserve(Transport.PIECE_BYTES + bytes, true));
        try {
            chain.doFilter(request, held);
            if (!request.isAsyncStarted()) {
                held.flushBuffer();
                send(replyOf(held, request), request, response);
            }
        } catch (IOException | ServletException | RuntimeException | Error failure) {
            held.body().close();
            throw failure;
        } finally {
            if (!request.isAsyncStarted()) {
                transport.release();
            }
        }
    }

    private Reply replyOf(HeldResponse held, HttpServletRequest request) {
        if (held.isRefused()) {
            held.reset();
            return errors.forRefusal(
                    Refusal.busy("This instance has no room for so long an answer just now."), request);
        }
        if (held.isError()) {
            held.setContentLengthLong(-1);
            held.body().close();
            return errors.forStatus(held.getStatus(), request);
        }
        return new Reply(held.getStatus(), Map.of(), held.body());
    }

    /** For the handler's thread. */
    public void send(Reply reply, HttpServletRequest request, HttpServletResponse response) throws IOException {
        long bytes = HEAD_BYTES + reply.body().length(Long.MAX_VALUE);
        if (!RequestBody.isAnnounced(request) && Transport.of(request).surelyTakes(bytes)) {
            try (Body body = reply.body()) {
                reply.writeHead(request, response);
                body.writeTo(response.getOutputStream());
            }
            return;
        }
        Transfer transfer;
        try {
            transfer = transfers.open(request);
        } catch (Refusal refusal) {
            reply.body().close();
            refuseWithoutBody(errors.forRefusal(refusal, request), request, response);
            return;
        }
        transfer.send(transfers.admitted(reply, transfer, refusal -> {
            response.reset();
            return errors.forRefusal(refusal, request);
        }));
    }

    /** Headers need no window and next to no memory. An HTTP/1 connection ends with them, so that none pile up. */
    private static void refuseWithoutBody(Reply refusal, HttpServletRequest request, HttpServletResponse response) {
        response.reset();
        Map<String, String> headers = new LinkedHashMap<>(refusal.headers());
        headers.remove(HttpHeaders.CONTENT_TYPE);
        new Reply(refusal.status(), headers, BytesBody.empty()).writeHead(request, response);
        Transport.of(request).completed(refusal.status(), true);
    }
}
