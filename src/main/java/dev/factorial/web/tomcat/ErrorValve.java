package dev.factorial.web.tomcat;

import dev.factorial.web.stream.ErrorReplies;
import dev.factorial.web.stream.NonBlockingFilter;
import dev.factorial.web.stream.Reply;
import dev.factorial.web.stream.Transfer;
import dev.factorial.web.stream.Transport;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;

/** Answers every error that no controller answered, also those that Tomcat finds before Spring. */
final class ErrorValve extends ErrorReportValve {
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final ErrorReplies replies;
    private final Supplier<NonBlockingFilter> sender;

    ErrorValve(ErrorReplies replies, Supplier<NonBlockingFilter> sender) {
        this.replies = replies;
        this.sender = sender;
    }

    /** Tomcat refuses a broken escape in a path, except after a semicolon, where Spring would fail on it. */
    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        if (!response.isError()
                && BROKEN_ESCAPE.matcher(request.getRequestURI()).find()) {
            response.sendError(400);
        }
        super.invoke(request, response);
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        int status = response.getStatus();
        if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        Reply reply = replies.forStatus(status, request);
        try {
            if (!request.isAsync()
                    && TransportValve.attach(request)
                            .filter(Transport::isMultiplexed)
                            .isPresent()) {
                sendAsTransfer(reply, request, response);
            } else {
                sendAtOnce(reply, response);
            }
        } catch (IOException | IllegalStateException clientGone) {
            getContainer().getLogger().debug("Could not send an error", clientGone);
        }
    }

    /** A stream's window may be shut, and Tomcat would wait for it. Only a sound request in a context can do without. */
    private void sendAsTransfer(Reply reply, Request request, Response response) throws IOException {
        request.getMappingData().context = (Context) getContainer().findChildren()[0];
        request.setAsyncSupported(true);
        request.removeAttribute(RequestDispatcher.ERROR_EXCEPTION);
        response.resetError();
        response.setAppCommitted(false);
        sender.get().send(reply, request.getRequest(), response.getResponse());
    }

    private static void sendAtOnce(Reply reply, Response response) throws IOException {
        response.setStatus(reply.status());
        reply.headers().forEach(response::setHeader);
        byte[] text = Transfer.buffer();
        int count = reply.body().read(text);
        Writer writer = response.getReporter();
        if (writer != null) {
            writer.write(new String(text, 0, count, StandardCharsets.US_ASCII));
            response.finishResponse();
        }
    }
}
