package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.service.Question;
import dev.factorial.web.problem.NoSuchRoute;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads one line of a batch as the route that it names. */
final class RouteReader {
    private RouteReader() {}

    /** Throws the {@link Problem} that the route alone would give, or one that says why it has no place in a batch. */
    static Question read(String line) {
        int mark = line.indexOf('?');
        String path = mark < 0 ? line : line.substring(0, mark);
        QueryString query = new QueryString(mark < 0 ? null : line.substring(mark + 1));
        List<String> segments = new ArrayList<>();
        for (String segment : path.split("/", -1)) {
            if (!segment.isEmpty()) {
                segments.add(decoded(segment));
            }
        }
        MathFunction function = segments.isEmpty() || segments.get(0).contains("/")
                ? null
                : MathFunction.at("/" + segments.get(0)).orElse(null);
        if (function == null || segments.size() <= function.arguments().size()) {
            throw notFound(segments, line);
        }
        List<String> names = function.arguments();
        List<String> rest = segments.subList(1 + names.size(), segments.size());
        List<String> texts = new ArrayList<>(segments.subList(1, 1 + names.size()));
        texts.add(segments.get(segments.size() - 1));
        Arguments arguments = new Arguments(
                function,
                View.after(rest).orElseThrow(() -> notFound(segments, line)),
                texts,
                path.contains(";"),
                query);
        Expression expression = arguments.expression();
        View view = arguments.view();
        if (view == View.VALUE) {
            requireDecimal(arguments.options(), line);
            return new Question.Value(expression);
        }
        return view.operand()
                .flatMap(operand -> Question.of(expression, view, arguments.operand()))
                .orElseThrow(() -> notOneNumber(line));
    }

    private static void requireDecimal(ValueOptions options, String line) {
        if (options.base() != 10 || options.algorithm() != Algorithm.AUTO) {
            throw notOneNumber(line);
        }
    }

    private static Problem notOneNumber(String line) {
        return Problem.of(
                ProblemType.INVALID_PARAMETER,
                "A line may ask for a decimal value, a remainder or an exponent. Ask for " + Problem.quote(line)
                        + " in a request of its own.");
    }

    private static Problem notFound(List<String> segments, String line) {
        return NoSuchRoute.problem(
                "/" + String.join("/", segments), "", "There is no such route as " + Problem.quote(line) + ".");
    }

    /** Text with a stray percent sign stays as it is, and so is no number and no name. */
    private static String decoded(String segment) {
        try {
            return segment.contains("%")
                    ? URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8)
                    : segment;
        } catch (IllegalArgumentException malformed) {
            return segment;
        }
    }
}
