package dev.factorial.web.answer;

import dev.factorial.web.input.Accept;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpHeaders;

/**
 * How a client wants its answer.
 *
 * @param formats the values of {@code ?format}, in lower case
 * @param hasNoChunks true under HTTP/1.0
 * @param headers those that choose a form, a part or a condition, each as one line
 */
public record Preferences(List<String> formats, boolean isHead, boolean hasNoChunks, Map<String, String> headers) {
    private static final List<String> NAMES =
            List.of("Accept", "Accept-Encoding", "User-Agent", "Range", "If-Range", "If-Match", "If-None-Match");

    public static Preferences of(HttpServletRequest request, List<String> formats) {
        Map<String, String> headers = new HashMap<>();
        for (String name : NAMES) {
            request.getHeaders(name)
                    .asIterator()
                    .forEachRemaining(line -> headers.merge(name, line, (first, next) -> first + "," + next));
        }
        return new Preferences(formats, Reply.isHead(request), Reply.hasNoChunks(request), headers);
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    /** Whether the client has left the form entirely to the service. */
    boolean takesAnyFormat() {
        return !formats.contains("json")
                && !formats.contains("text")
                && header(HttpHeaders.ACCEPT).orElse("*/*").equals("*/*");
    }

    /** The form that {@code ?format} names, or else that {@code Accept} prefers. Throws 406 if it allows none. */
    Format format() {
        if (formats.contains("json") != formats.contains("text")) {
            return formats.contains("json") ? Format.JSON : Format.TEXT;
        }
        String type = Accept.choose(header(HttpHeaders.ACCEPT).orElse(""))
                .orElseThrow(() -> Problem.of(
                        406, "The Accept header allows neither text/plain nor application/json. Add one of them."));
        return type.equals(Accept.JSON) ? Format.JSON : Format.TEXT;
    }
}
