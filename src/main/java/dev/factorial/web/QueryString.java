package dev.factorial.web;

import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request's parameters. The container's own reader would refuse a flaw in a parameter that no route knows. */
final class QueryString {
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** By name, and still encoded. */
    private final Map<String, List<String>> sent = new HashMap<>();

    private final @Nullable QueryString inherited;

    QueryString(@Nullable String text) {
        this(text, null);
    }

    /** For a line of a batch, which has the batch's parameters beside its own. */
    QueryString(@Nullable String text, @Nullable QueryString inherited) {
        this.inherited = inherited;
        for (String pair : text == null ? new String[0] : text.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            sent.computeIfAbsent(decoded(parts[0]), name -> new ArrayList<>()).add(parts.length == 1 ? "" : parts[1]);
        }
        sent.replaceAll((name, values) -> values.stream().distinct().toList());
    }

    boolean isEmpty() {
        return sent.isEmpty() && (inherited == null || inherited.isEmpty());
    }

    boolean has(String name) {
        return sent.containsKey(name) || (inherited != null && inherited.has(name));
    }

    /** In lower case. */
    Optional<String> single(String name) {
        return theOne(name, values(name));
    }

    /** As it was sent, for a value in which a bare plus may be a plus. */
    Optional<String> singleEncoded(String name) {
        return theOne(name, encoded(name).stream().distinct().toList());
    }

    private static Optional<String> theOne(String name, List<String> values) {
        if (values.size() > 1) {
            throw Problem.of(ProblemType.INVALID_PARAMETER, name + " is given with different values. Give it once.");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    void forbid(String name, String routesThatTakeIt) {
        if (has(name)) {
            throw Problem.of(
                    ProblemType.INVALID_PARAMETER,
                    "This route has no " + name + "; leave it out. It is valid on " + routesThatTakeIt + ".");
        }
    }

    /** The distinct values, in lower case. */
    List<String> values(String name) {
        if (!has(name)) {
            return List.of();
        }
        return encoded(name).stream()
                .map(value -> decoded(value).strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    private List<String> encoded(String name) {
        List<String> values = new ArrayList<>(sent.getOrDefault(name, List.of()));
        if (inherited != null) {
            values.addAll(inherited.encoded(name));
        }
        return values;
    }

    /** A plus is a space. Text with a stray percent sign stays as it is, and so matches no name or value. */
    static String decoded(String part) {
        try {
            return URLDecoder.decode(part, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return part;
        }
    }

    /** Likewise, but only a percent sign that starts no escape stays as it is, as in 17% 5. */
    static String leniently(String part) {
        return decoded(STRAY_PERCENT.matcher(part).replaceAll("%25"));
    }

    /** Likewise, but a plus stays a plus, as in a path. */
    static String decodedWithPluses(String part) {
        return part.contains("%") ? decoded(part.replace("+", "%2B")) : part;
    }
}
