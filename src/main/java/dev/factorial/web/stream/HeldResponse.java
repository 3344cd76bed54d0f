package dev.factorial.web.stream;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A response that keeps what a handler writes, so that writing never waits for the client. */
final class HeldResponse extends HttpServletResponseWrapper {
    private final HeldBody body;
    private final ServletOutputStream out = new Output();
    private @Nullable PrintWriter writer;
    private boolean isError;
    private boolean hasSpilled;

    HeldResponse(HttpServletResponse response, HeldBody body) {
        super(response);
        this.body = body;
    }

    /** The handler has named a status, and left the body to the container. */
    boolean isError() {
        return isError;
    }

    /** The body was too large to keep, as a heap dump would be, and has gone straight to the client. */
    boolean hasSpilled() {
        return hasSpilled;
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
        body.close();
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
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            int taken = hasSpilled ? 0 : body.append(bytes, from, count);
            if (taken < count) {
                hasSpilled = true;
                ServletOutputStream direct = getResponse().getOutputStream();
                body.writeTo(direct);
                direct.write(bytes, from + taken, count - taken);
            }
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
