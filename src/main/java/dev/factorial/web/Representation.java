package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;

/** One answer's identity for caches, which is known before the answer is computed, and the same on every replica. */
record Representation(String etag, Format format, boolean storable, Compression.Coding coding) {
    /** Raise this whenever any body changes: caches keep the old ones for a year. */
    private static final int REVISION = 1;

    private static final String CACHE_FOR_A_YEAR = "public, max-age=31536000, immutable";

    /** {@code part} tells apart the answers about one value, such as its base. */
    static Representation of(
            Expression expression, String part, Format format, boolean storable, Compression.Coding coding) {
        String form = format.name().toLowerCase(Locale.ROOT) + (coding == Compression.Coding.GZIP ? "-gzip" : "");
        return new Representation(
                "\"" + expression.name() + "-" + part + "-" + form + "-r" + REVISION + "\"", format, storable, coding);
    }

    boolean isGzipped() {
        return coding == Compression.Coding.GZIP;
    }

    /** The headers of a successful answer, to which more may be added. */
    Map<String, String> headers() {
        Map<String, String> headers = cacheHeaders();
        headers.put(HttpHeaders.CONTENT_TYPE, format.contentType());
        if (isGzipped()) {
            headers.put(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        return headers;
    }

    /** 304 if the client has this already. Throws 412 if it insists on another. */
    Optional<Reply> notModified(HttpServletRequest request) {
        if (request.getHeader(HttpHeaders.IF_MATCH) != null && !isListed(request, HttpHeaders.IF_MATCH, true)) {
            throw Problem.of(412, "If-Match does not name this answer's ETag, " + etag + ".");
        }
        return isListed(request, HttpHeaders.IF_NONE_MATCH, false)
                ? Optional.of(new Reply(304, cacheHeaders(), BytesBody.empty()))
                : Optional.empty();
    }

    /** The {@code Range} header, if it applies: to the text form, and unless {@code If-Range} names something else. */
    Optional<String> rangeHeader(HttpServletRequest request) {
        String ifRange = request.getHeader(HttpHeaders.IF_RANGE);
        return Optional.ofNullable(request.getHeader(HttpHeaders.RANGE))
                .filter(range -> format == Format.TEXT && (ifRange == null || ifRange.equals(etag)));
    }

    private boolean isListed(HttpServletRequest request, String header, boolean strong) {
        return request.getHeader(header) != null
                && Collections.list(request.getHeaders(header)).stream()
                        .flatMap(line -> ETag.parse(line).stream())
                        .anyMatch(tag -> tag.isWildcard() || tag.compare(ETag.create(etag), strong));
    }

    private Map<String, String> cacheHeaders() {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put(HttpHeaders.ETAG, etag);
        headers.put(HttpHeaders.CACHE_CONTROL, storable ? CACHE_FOR_A_YEAR : "no-store");
        headers.put(HttpHeaders.VARY, coding == Compression.Coding.NONE ? "Accept" : "Accept, Accept-Encoding");
        return headers;
    }
}
