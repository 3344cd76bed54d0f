package dev.factorial.web.stream;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Throws away a request's body, which no route takes, as it arrives. Tomcat would do so at the end, and block. */
final class RequestBody implements ReadListener {
    private final Runnable onEnd;
    private @Nullable ServletInputStream in;
    private volatile boolean isComing;

    RequestBody(Runnable onEnd) {
        this.onEnd = onEnd;
    }

    static boolean isAnnounced(HttpServletRequest request) {
        return request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    void discard(HttpServletRequest request) throws IOException {
        if (isAnnounced(request)) {
            isComing = true;
            in = request.getInputStream();
            in.setReadListener(this);
        }
    }

    /** Meanwhile the container reads the socket, and itself reports a client that leaves. */
    boolean isComing() {
        return isComing;
    }

    @Override
    public void onDataAvailable() throws IOException {
        int count = 0;
        while (in != null && count >= 0 && in.isReady()) {
            count = in.read(Transfer.buffer());
        }
    }

    @Override
    public void onAllDataRead() {
        isComing = false;
        onEnd.run();
    }

    /** The transfer hears of it too. */
    @Override
    public void onError(Throwable failure) {}
}
