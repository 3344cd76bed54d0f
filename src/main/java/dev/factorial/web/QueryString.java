package dev.factorial.web;

import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request's parameters. The container's own reader would refuse a flaw in a parameter that no route knows. */
record QueryString(@Nullable String text) {

    Optional<String> single(String name) {
        List<String> values = values(name);
        if (values.size() > 1) {
            throw Problem.of(ProblemType.INVALID_PARAMETER, name + " is given with different values. Give it once.");
        }
        return values.stream().findFirst();
    }

    void forbid(String name, String routesThatTakeIt) {
        if (!values(name).isEmpty()) {
            throw Problem.of(
                    ProblemType.INVALID_PARAMETER,
                    "This route has no " + name + "; leave it out. It is valid on " + routesThatTakeIt + ".");
        }
    }

    /** The distinct values, in lower case. */
    List<String> values(String name) {
        if (text == null) {
            return List.of();
        }
        return Arrays.stream(text.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> decode(pair[0]).equals(name))
                .map(pair -> pair.length == 1 ? "" : decode(pair[1]).strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** Text with a stray percent sign stays as it is, and so matches no name or value. */
    private static String decode(String part) {
        try {
            return URLDecoder.decode(part, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return part;
        }
    }
}
