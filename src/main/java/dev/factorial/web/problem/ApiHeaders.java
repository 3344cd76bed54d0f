package dev.factorial.web.problem;

import java.util.Map;
import org.springframework.http.HttpHeaders;

/** The headers that every answer of the API has, errors included. */
public final class ApiHeaders {
    public static final String METHODS = "GET, HEAD, OPTIONS";
    public static final String BATCH_METHODS = "POST, OPTIONS";
    public static final Map<String, String> CORS = Map.of(
            HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN,
            "*",
            HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS,
            "Digit-Count, Server-Timing, ETag, Content-Range, Accept-Ranges, Retry-After, Content-Disposition",
            "Timing-Allow-Origin",
            "*",
            "X-Content-Type-Options",
            "nosniff");

    private ApiHeaders() {}
}
