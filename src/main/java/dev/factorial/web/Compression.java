package dev.factorial.web;

import dev.factorial.web.input.AcceptEncoding;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Decides which answers are gzipped, under Boot's own setting. Tomcat would skip them all, for their strong ETags. */
@Component
class Compression {

    enum Coding {
        /** The answer is never compressed. */
        NONE,
        /** It is plain for this request, but would be gzipped for another. */
        PLAIN,
        GZIP
    }

    private final boolean enabled;

    Compression(ServerProperties server) {
        enabled = server.getCompression().getEnabled();
    }

    /** The size may be rough, but must follow from the URL alone: the ETag is settled before anything is computed. */
    Coding choose(double roughBytes, HttpServletRequest request) {
        if (!enabled || roughBytes <= Reply.MAX_UNCHUNKED_BYTES) {
            return Coding.NONE;
        }
        String accepted = String.join(",", Collections.list(request.getHeaders(HttpHeaders.ACCEPT_ENCODING)));
        boolean needsLength = request.getHeader(HttpHeaders.RANGE) != null || Reply.hasNoChunks(request);
        return !needsLength && AcceptEncoding.wantsGzip(accepted) ? Coding.GZIP : Coding.PLAIN;
    }
}
