package dev.factorial.web.stream;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.http.HttpHeaders;

/** A whole answer, ready to be sent. Whoever holds it must send it or close its body. */
public record Reply(int status, Map<String, String> headers, Body body) {
    public static final int MAX_UNCHUNKED_BYTES = 64 << 10;

    public static boolean isHead(HttpServletRequest request) {
        return "HEAD".equals(request.getMethod());
    }

    /** HTTP/1.0 has no chunks, so only the length can tell its clients that a body was cut. */
    public static boolean hasNoChunks(HttpServletRequest request) {
        return "HTTP/1.0".equals(request.getProtocol());
    }

    public static boolean needsLength(HttpServletRequest request) {
        return isHead(request) || hasNoChunks(request);
    }

    public boolean isLarge() {
        return body.length(MAX_UNCHUNKED_BYTES) > MAX_UNCHUNKED_BYTES;
    }

    /** Sets the status and the headers. Without a {@code Content-Length}, the container sends chunks. */
    public void writeHead(HttpServletRequest request, HttpServletResponse response) {
        response.setStatus(status);
        headers.forEach(response::setHeader);
        if (status == HttpServletResponse.SC_NOT_MODIFIED
                || status == HttpServletResponse.SC_NO_CONTENT
                || response.containsHeader(HttpHeaders.CONTENT_LENGTH)
                || response.containsHeader(HttpHeaders.CONTENT_ENCODING)) {
            return;
        }
        boolean needsLength = status == HttpServletResponse.SC_PARTIAL_CONTENT || needsLength(request);
        long ofInterest = needsLength ? Long.MAX_VALUE : MAX_UNCHUNKED_BYTES;
        long length = body.length(ofInterest);
        if (length <= ofInterest) {
            response.setContentLengthLong(length);
        }
    }
}
