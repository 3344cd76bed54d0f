package dev.factorial.web.stream;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A response that keeps what a handler writes, so that writing never waits for the client. */
final class HeldResponse extends HttpServletResponseWrapper {
    private final LongPredicate mayHold;
    private final ServletOutputStream out = new Output();
    private HeldBody written;
    private Body body;
    private @Nullable PrintWriter writer;
    private boolean isError;

    /** The predicate is that of a {@link HeldBody}. */
    HeldResponse(HttpServletResponse response, LongPredicate mayHold) {
        super(response);
        this.mayHold = mayHold;
        this.written = new HeldBody(mayHold);
        this.body = written;
    }

    /** Whoever takes it must send or close it. */
    Body body() {
        return body;
    }

    /** In place of anything that is written. */
    void answerWith(Body other) {
        body.close();
        body = other;
    }

    /** The handler has named a status, and left the body to the container. */
    boolean isError() {
        return isError;
    }

    /** There was no room for what the handler wrote. */
    boolean isRefused() {
        return written.isRefused();
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return out;
    }

    @Override
    public PrintWriter getWriter() {
        if (writer == null) {
            writer = new PrintWriter(new OutputStreamWriter(out, Charset.forName(getCharacterEncoding())));
        }
        return writer;
    }

    @Override
    public void flushBuffer() {
        if (writer != null) {
            writer.flush();
        }
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        written = new HeldBody(mayHold);
        answerWith(written);
        writer = null;
    }

    @Override
    public void reset() {
        super.reset();
        resetBuffer();
    }

    @Override
    public void sendError(int status, @Nullable String message) {
        sendError(status);
    }

    @Override
    public void sendError(int status) {
        resetBuffer();
        setStatus(status);
        isError = true;
    }

    @Override
    public void sendRedirect(String location) {
        resetBuffer();
        setStatus(SC_FOUND);
        setHeader(HttpHeaders.LOCATION, location);
    }

    private final class Output extends ServletOutputStream {
        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) {
            written.append(bytes, from, count);
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("a transfer writes to the container's own response");
        }
    }
}
