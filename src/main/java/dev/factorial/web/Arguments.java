package dev.factorial.web;

import dev.factorial.function.Argument;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.web.input.ListReader;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.FormulaLink;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads what a function's route asks, for a request of its own and for a line of a batch alike. */
final class Arguments {
    // In the units of a plan's cost. Any number is priced as if it were spelt in the dearest way.
    private static final double COST_OF_A_NUMBER = 10_000;
    private static final double COST_OF_A_CHARACTER = 100;

    private final MathFunction function;
    private final List<String> texts;
    private final boolean hasSemicolon;
    private final ViewOptions options;

    /** @param texts the decoded segments that hold the function's arguments, and then the view's operand */
    Arguments(MathFunction function, View viewInPath, List<String> texts, boolean hasSemicolon, QueryString query) {
        this.function = function;
        this.texts = texts;
        this.hasSemicolon = hasSemicolon;
        this.options = new ViewOptions(viewInPath, texts.get(texts.size() - 1), query, this::operand);
    }

    /** Of a route, or of any part of one. */
    static double costOfReading(String text) {
        double cost = COST_OF_A_NUMBER + COST_OF_A_CHARACTER * text.length();
        for (int i = 0; i < text.length(); i++) {
            cost += text.charAt(i) == ',' || text.charAt(i) > 'z' ? COST_OF_A_NUMBER : 0;
        }
        return cost;
    }

    double costOfReading() {
        return costOfReading(texts.get(0));
    }

    ViewOptions options() {
        return options;
    }

    Expression expression() {
        List<BigInteger> values = new ArrayList<>();
        for (int i = 0; i < function.signature().size(); i++) {
            values.addAll(numbers(function.signature().get(i), texts.get(i), function::route));
        }
        function.conflict(values).ifPresent(cause -> {
            throw Problem.of(ProblemType.INVALID_N, cause);
        });
        return new Expression(function, values);
    }

    private BigInteger operand(Argument argument, String text) {
        return numbers(argument, text, () -> options.view().route(function)).get(0);
    }

    private List<BigInteger> numbers(Argument argument, String text, Supplier<String> route) {
        String name = argument.name();
        if (View.named(text).isPresent()) {
            throw Problem.missingArgument(argument, route.get());
        }
        // Spring drops what follows a semicolon, which would read 1;000 as 1.
        if (hasSemicolon) {
            throw Problem.invalidArgument(
                    argument,
                    text.split(";", -1)[0] + ";…",
                    name + " and the rest of the path must not contain a semicolon.");
        }
        if (!argument.isList()) {
            return List.of(number(argument, text, name, () -> NumberReader.readSigned(text)));
        }
        List<String> parts = ListReader.split(text, Argument.MAX_PARTS);
        if (parts.size() > Argument.MAX_PARTS) {
            throw Problem.invalidArgument(
                    argument,
                    text,
                    String.format(Locale.ROOT, "%s has more than %,d parts.", name, Argument.MAX_PARTS));
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> number(
                        argument, text, "Part " + (i + 1) + " of " + name, () -> ListReader.readPart(parts.get(i))))
                .toList();
    }

    private BigInteger number(Argument argument, String text, String subject, Supplier<BigInteger> reader) {
        BigInteger number;
        try {
            number = reader.get();
        } catch (Rejected rejected) {
            String advice = rejected.suitsAFormula()
                    ? formulaLink().map(link -> " " + link + " answers that.").orElse("")
                    : "";
            throw Problem.invalidArgument(argument, text, subject + " " + rejected.getMessage() + advice);
        }
        if (!argument.takes(number)) {
            int least = argument.least().orElseThrow();
            String rule = number.signum() < 0 && least >= 0 ? "not be negative" : "be at least " + least;
            throw Problem.invalidArgument(argument, text, subject + " must " + rule + ".");
        }
        return number;
    }

    private Optional<String> formulaLink() {
        View view = options.view();
        return FormulaLink.of(
                function,
                texts.subList(0, function.arguments().size()),
                view,
                view.operand().isPresent() ? options.operandText() : "");
    }
}
