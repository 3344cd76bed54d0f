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
    private static final String MOD = "mod";

    // In the units of a plan's cost. Any number is priced as if it were spelt in the dearest way.
    private static final double COST_OF_A_NUMBER = 10_000;
    private static final double COST_OF_A_CHARACTER = 100;

    private final MathFunction function;
    private final View viewInPath;
    private final List<String> texts;
    private final boolean hasSemicolon;
    private final QueryString query;

    /** @param texts the decoded segments that hold the function's arguments, and then the view's operand */
    Arguments(MathFunction function, View viewInPath, List<String> texts, boolean hasSemicolon, QueryString query) {
        this.function = function;
        this.viewInPath = viewInPath;
        this.texts = texts;
        this.hasSemicolon = hasSemicolon;
        this.query = query;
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

    /** What the path and the parameters ask for together. It refuses a parameter that does not suit that. */
    View view() {
        if (viewInPath == View.REMAINDER && query.has(MOD)) {
            throw Problem.of(
                    ProblemType.INVALID_PARAMETER,
                    "The modulus is given both in the path and as the parameter mod. Give it once.");
        }
        if (viewInPath != View.VALUE) {
            query.forbid(MOD, "the routes of values, where it is the same as /mod/{m}");
        }
        View view = query.has(MOD) ? View.REMAINDER : viewInPath;
        if (view != View.VALUE) {
            ValueOptions.forbid(query);
        }
        return view;
    }

    ValueOptions options() {
        return ValueOptions.of(query, function);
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

    /** The modulus m, or the base b of an exponent. */
    BigInteger operand() {
        View view = view();
        return numbers(view.operand().orElseThrow(), operandText(), () -> view.route(function))
                .get(0);
    }

    /** No spelling is a number both with pluses and with spaces in their place, unless it is the same number. */
    private String operandText() {
        if (!query.has(MOD)) {
            return texts.get(texts.size() - 1);
        }
        String encoded = query.singleEncoded(MOD).orElseThrow();
        String withPluses = QueryString.decodedWithPluses(encoded);
        String withSpaces = QueryString.decoded(encoded);
        return !isNumber(withPluses) && isNumber(withSpaces) ? withSpaces : withPluses;
    }

    private static boolean isNumber(String text) {
        try {
            NumberReader.readSigned(text);
            return true;
        } catch (Rejected rejected) {
            return false;
        }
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
        View view = view();
        return FormulaLink.of(
                function,
                texts.subList(0, function.arguments().size()),
                view,
                view.operand().isPresent() ? operandText() : "");
    }
}
