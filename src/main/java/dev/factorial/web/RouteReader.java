package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.Expression;
import dev.factorial.function.FunctionNames;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.service.BatchLine;
import dev.factorial.service.Question;
import dev.factorial.web.problem.NoSuchRoute;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one line of a batch as the route that it names, alone or in a URL, in any letter case. */
final class RouteReader {
    private static final Pattern HOST = Pattern.compile("(?i)https?://[^/]*+|localhost(?=/)|[\\w.-]++:\\d++(?=/)");

    private RouteReader() {}

    /**
     * Empty if the line is not meant as a route. Throws the {@link Problem} that the route alone would give, or one that
     * says why it has no place in a batch.
     */
    static Optional<BatchLine> read(String line, QueryString shared) {
        int mark = line.indexOf('?');
        String path = mark < 0 ? line : line.substring(0, mark);
        Matcher host = path.startsWith("/") ? null : HOST.matcher(path);
        boolean isUrl = host != null && host.lookingAt();
        List<String> segments =
                host != null && isUrl ? belowContext(segments(path.substring(host.end()))) : segments(path);
        int formula = mark < 0
                ? -1
                : segments.stream().map(RouteReader::lowered).toList().indexOf(FormulaQuery.PATH.substring(1));
        if (formula == 0 || (isUrl && formula > 0)) {
            QueryString query = new QueryString(line.substring(mark + 1), shared);
            return Optional.of(
                    formula(segments.subList(formula + 1, segments.size()), path.contains(";"), query, line));
        }
        MathFunction function = functionAt(segments, 0).orElse(null);
        if (function == null && !isUrl && !path.startsWith("/") && !isMisnamed(segments)) {
            return Optional.empty();
        }
        if (function == null || segments.size() <= function.arguments().size()) {
            throw notFound(segments, line);
        }
        int count = function.arguments().size();
        List<String> texts = new ArrayList<>(segments.subList(1, 1 + count));
        List<String> rest = new ArrayList<>(segments.subList(1 + count, segments.size()));
        if (!rest.isEmpty()) {
            rest.set(0, lowered(rest.get(0)));
        }
        View view = View.after(rest).orElseThrow(() -> notFound(segments, line));
        view.operand().ifPresent(operand -> texts.add(rest.get(1)));
        QueryString query = mark < 0 ? shared : new QueryString(lowered(line.substring(mark + 1)), shared);
        return Optional.of(question(new Arguments(function, view, texts, path.contains(";"), query), line));
    }

    private static BatchLine formula(List<String> rest, boolean hasSemicolon, QueryString query, String line) {
        View view = View.after(rest).orElseThrow(() -> notFound(List.of(), line));
        if (view == View.FACTORS || query.has("for")) {
            throw notForABatch(line);
        }
        query.forbid("algorithm", "/factorial/{n}");
        String operand = rest.isEmpty() ? "" : rest.get(rest.size() - 1);
        return new BatchLine.OfFormula(
                "", FormulaQuery.of(view, operand, hasSemicolon, query).inquiry(""));
    }

    private static BatchLine question(Arguments arguments, String line) {
        Expression expression = arguments.expression();
        ViewOptions asked = arguments.options();
        View view = asked.view();
        BigInteger operand = BigInteger.TEN;
        if (view == View.VALUE) {
            ValueOptions options = asked.ofValue(expression.function().hasAlgorithms());
            if (options.algorithm() != Algorithm.AUTO) {
                throw notForABatch(line);
            }
            if (asked.digits() > 0) {
                return new BatchLine.OfFormula("", FormulaQuery.inquiry(Reading.of(expression), asked));
            }
            operand = BigInteger.valueOf(options.base());
        } else if (view.operand().isPresent()) {
            operand = asked.operand();
        }
        return Question.of(expression, view, operand).orElseThrow(() -> notForABatch(line));
    }

    private static List<String> segments(String path) {
        List<String> segments = new ArrayList<>();
        for (String segment : path.split("/", -1)) {
            if (!segment.isEmpty()) {
                segments.add(QueryString.decodedWithPluses(segment));
            }
        }
        return segments;
    }

    /** A URL may have a context path, and that may itself be /factorial. */
    private static List<String> belowContext(List<String> segments) {
        for (int i = 0; i < segments.size(); i++) {
            if (functionAt(segments, i).isPresent()
                    && functionAt(segments, i + 1).isEmpty()) {
                return segments.subList(i, segments.size());
            }
        }
        return segments;
    }

    private static Optional<MathFunction> functionAt(List<String> segments, int index) {
        return index >= segments.size() || segments.get(index).contains("/")
                ? Optional.empty()
                : MathFunction.at("/" + lowered(segments.get(index)));
    }

    private static boolean isMisnamed(List<String> segments) {
        return segments.size() > 1
                && segments.get(0)
                        .chars()
                        .allMatch(letter -> Character.isLetter(letter) || letter == '-' || letter == '_')
                && FunctionNames.nearest(segments.get(0)).isPresent();
    }

    private static String lowered(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static Problem notForABatch(String line) {
        return Problem.of(
                ProblemType.INVALID_PARAMETER,
                "A line may ask for a value, a summary, a remainder or an exponent, and name no algorithm. Ask for "
                        + Problem.quote(line) + " in a request of its own.");
    }

    private static Problem notFound(List<String> segments, String line) {
        return NoSuchRoute.problem(
                "/" + lowered(String.join("/", segments)),
                "",
                "There is no such route as " + Problem.quote(line) + ".");
    }
}
