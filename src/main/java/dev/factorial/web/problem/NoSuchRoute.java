package dev.factorial.web.problem;

import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import java.util.List;
import java.util.stream.Stream;

/** What to say of a path that is no route. */
public final class NoSuchRoute {
    private NoSuchRoute() {}

    /** A path that names a function, but stops short of its route, is told which argument it lacks. */
    public static Problem problem(String path, String root, String otherwise) {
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
