package dev.factorial.web;

import dev.factorial.function.Argument;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.web.input.ListReader;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads the arguments in a route, for a request of its own and for a line of a batch alike. */
final class Arguments {
    private final UnaryOperator<String> segments;
    private final boolean hasSemicolon;

    /** The function gives each argument's decoded text by its name. */
    Arguments(UnaryOperator<String> segments, boolean hasSemicolon) {
        this.segments = segments;
        this.hasSemicolon = hasSemicolon;
    }

    Expression expression(MathFunction function) {
        List<BigInteger> values = new ArrayList<>();
        for (Argument argument : function.signature()) {
            values.addAll(numbers(argument, function::route));
        }
        function.conflict(values).ifPresent(cause -> {
            throw Problem.of(ProblemType.INVALID_N, cause);
        });
        return new Expression(function, values);
    }

    /** The modulus m, or the base b of an exponent. */
    BigInteger operand(MathFunction function, View view) {
        return numbers(view.operand().orElseThrow(), () -> view.route(function)).get(0);
    }

    private List<BigInteger> numbers(Argument argument, Supplier<String> route) {
        String name = argument.name();
        String text = segments.apply(name);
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

    private static BigInteger number(Argument argument, String text, String subject, Supplier<BigInteger> reader) {
        BigInteger number;
        try {
            number = reader.get();
        } catch (Rejected rejected) {
            throw Problem.invalidArgument(argument, text, subject + " " + rejected.getMessage());
        }
        if (!argument.takes(number)) {
            int least = argument.least().orElseThrow();
            String rule = number.signum() < 0 && least >= 0 ? "not be negative" : "be at least " + least;
            throw Problem.invalidArgument(argument, text, subject + " must " + rule + ".");
        }
        return number;
    }
}
