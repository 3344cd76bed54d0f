package dev.factorial.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.InvalidMimeTypeException;

/** The two forms of an answer, and the choice between them. */
enum Format {
    TEXT(MediaType.TEXT_PLAIN_VALUE),
    JSON(MediaType.APPLICATION_JSON_VALUE);

    private static final Comparator<Preference> BY_STRENGTH = Comparator.comparingDouble(Preference::quality)
            .thenComparingInt(Preference::specificity)
            .thenComparingInt(preference -> -preference.position());

    private final String contentType;

    /** What the entry of {@code Accept} that fits a format most closely says about it. */
    private record Preference(double quality, int specificity, int position) {}

    Format(String contentType) {
        this.contentType = contentType;
    }

    String contentType() {
        return contentType;
    }

    /** Text, unless the client prefers JSON: by quality, then by naming it, then by naming it first. */
    static Format negotiate(HttpServletRequest request) {
        List<MediaType> accepted = accepted(request);
        if (accepted.isEmpty()) {
            return TEXT;
        }
        Preference text = TEXT.preferenceIn(accepted);
        Preference json = JSON.preferenceIn(accepted);
        if (text.quality() == 0 && json.quality() == 0) {
            throw Problem.of(406, "The Accept header allows neither text/plain nor application/json. Add one of them.");
        }
        return BY_STRENGTH.compare(json, text) > 0 ? JSON : TEXT;
    }

    /** A header that cannot be read counts as none. */
    private static List<MediaType> accepted(HttpServletRequest request) {
        try {
            return MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
        } catch (InvalidMediaTypeException | InvalidMimeTypeException unreadable) {
            return List.of();
        }
    }

    private Preference preferenceIn(List<MediaType> accepted) {
        MediaType mediaType = MediaType.valueOf(contentType);
        Preference closest = new Preference(0, -1, 0);
        for (int position = 0; position < accepted.size(); position++) {
            MediaType entry = accepted.get(position);
            int specificity = entry.isWildcardType() ? 0 : entry.isWildcardSubtype() ? 1 : 2;
            if (entry.includes(mediaType) && specificity > closest.specificity()) {
                closest = new Preference(entry.getQualityValue(), specificity, position);
            }
        }
        return closest;
    }
}
