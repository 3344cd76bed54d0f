package dev.factorial.web.answer;

import dev.factorial.function.Expression;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.Reply;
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
        return of(expression.name() + "-" + part, format, storable, coding);
    }

    static Representation of(String name, Format format, boolean storable, Compression.Coding coding) {
        String form = format.name().toLowerCase(Locale.ROOT) + (coding == Compression.Coding.GZIP ? "-gzip" : "");
        return new Representation("\"" + name + "-" + form + "-r" + REVISION + "\"", format, storable, coding);
    }

    /** The {@code Content-Disposition} of a download. */
    String attachment(String name) {
        return "attachment; filename=\"" + name + "." + format.fileExtension + "\"";
    }

    boolean isGzipped() {
        return coding == Compression.Coding.GZIP;
    }

    /** The headers of a successful answer, to which more may be added. */
    Map<String, String> headers() {
        Map<String, String> headers = cacheHeaders();
        headers.put(HttpHeaders.CONTENT_TYPE, format.contentType);
        if (isGzipped()) {
            headers.put(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        return headers;
    }

    /** 304 if the client has this already. Throws 412 if it insists on another. */
    Optional<Answer> notModified(Preferences client) {
        if (client.header(HttpHeaders.IF_MATCH)
                .filter(tags -> !isAmong(tags, true))
                .isPresent()) {
            throw Problem.of(412, "If-Match does not name this answer's ETag, " + etag + ".");
        }
        return client.header(HttpHeaders.IF_NONE_MATCH)
                .filter(tags -> isAmong(tags, false))
                .map(tags -> new Answer.Ready(new Reply(304, cacheHeaders(), BytesBody.empty())));
    }

    /** The {@code Range} header, if it applies: to a GET of text, and unless {@code If-Range} names something else. */
    Optional<String> rangeHeader(Preferences client) {
        boolean isCurrent = client.header(HttpHeaders.IF_RANGE).orElse(etag).equals(etag);
        return client.header(HttpHeaders.RANGE).filter(range -> format == Format.TEXT && isCurrent && !client.isHead());
    }

    private boolean isAmong(String tags, boolean strong) {
        return ETag.parse(tags).stream().anyMatch(tag -> tag.isWildcard() || tag.compare(ETag.create(etag), strong));
    }

    private Map<String, String> cacheHeaders() {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put(HttpHeaders.ETAG, etag);
        headers.put(HttpHeaders.CACHE_CONTROL, storable ? CACHE_FOR_A_YEAR : "no-store");
        headers.put(HttpHeaders.VARY, coding == Compression.Coding.NONE ? "Accept" : "Accept, Accept-Encoding");
        return headers;
    }
}
