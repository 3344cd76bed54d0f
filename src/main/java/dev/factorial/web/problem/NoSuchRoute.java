package dev.factorial.web.problem;

import dev.factorial.function.FunctionNames;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/** What to say of a path that is no route. */
public final class NoSuchRoute {
    private static final int MAX_ECHOED_CHARACTERS = 200;

    /** Arithmetic with a factorial's sign in it. */
    private static final Pattern FORMULA = Pattern.compile("(?=.*!)[\\d(][\\d.e!()+*/^ -]*+");

    private NoSuchRoute() {}

    /**
     * A path that names a function, but stops short of its route, is told which argument it lacks. One that has another
     * name for a function, or a formula, is told what answers it.
     */
    public static Problem problem(String path, String root, String otherwise) {
        return meant(path)
                .map(route -> Problem.of(
                        404,
                        otherwise + " Try " + root + route + " instead; " + root
                                + "/swagger-ui.html lists all routes."))
                .orElseGet(() -> incomplete(path, root, otherwise));
    }

    private static Optional<String> meant(String path) {
        String[] parts = path.split("/", 3);
        if (parts.length < 2 || path.length() > MAX_ECHOED_CHARACTERS) {
            return Optional.empty();
        }
        String rest = parts.length == 3 ? decoded(parts[2]) : "";
        if (MathFunction.at(path).isPresent()) {
            return parts[1].equals(MathFunction.FACTORIAL.label())
                            && FORMULA.matcher(rest).matches()
                    ? Optional.of(FormulaLink.to(rest))
                    : Optional.empty();
        }
        if (FORMULA.matcher(decoded(path.substring(1))).matches()) {
            return Optional.of(FormulaLink.to(decoded(path.substring(1))));
        }
        return FunctionNames.nearest(decoded(parts[1])).map(function -> {
            List<String> segments = List.of(rest.split("/"));
            int count = function.arguments().size();
            boolean fits = !rest.isEmpty()
                    && segments.size() >= count
                    && View.after(segments.subList(count, segments.size())).isPresent();
            return fits ? "/" + function.label() + "/" + parts[2] : function.route();
        });
    }

    private static String decoded(String part) {
        try {
            return UriUtils.decode(part, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return part;
        }
    }

    private static Problem incomplete(String path, String root, String otherwise) {
        String cause = otherwise;
        MathFunction function = MathFunction.at(path).orElse(null);
        if (function != null) {
            List<String> segments = Stream.of(path.split("/")).skip(2).toList();
            int given = (int) segments.stream()
                    .takeWhile(segment -> View.named(segment).isEmpty())
                    .count();
            if (segments.isEmpty()) {
                cause = function.arguments().get(0) + " is missing: the route is " + root + function.route() + ".";
            } else if (given > 0 && given < function.arguments().size()) {
                return Problem.missingArgument(function.signature().get(given), function.route());
            } else if (segments.size() == function.arguments().size() + 1) {
                View view =
                        View.named(path.substring(path.lastIndexOf('/') + 1)).orElse(View.VALUE);
                if (view.operand().isPresent()) {
                    return Problem.missingArgument(view.operand().get(), view.route(function));
                }
            }
        }
        return Problem.of(
                404,
                cause + " Try " + root + "/factorial/30 or " + root + "/swing/30; " + root
                        + "/swagger-ui.html lists all routes.");
    }
}
