package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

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
        for (String name : function.arguments()) {
            values.add(number(name, function.least(name), function::route));
        }
        return new Expression(function, values);
    }

    /** The modulus m, or the base b of an exponent. */
    BigInteger last(String name, Supplier<String> route) {
        return number(name, name.equals("b") ? 2 : 1, route);
    }

    private BigInteger number(String name, int least, Supplier<String> route) {
        String text = segments.apply(name);
        if (Problem.ROUTE_SUFFIXES.contains(text)) {
            throw Problem.missingArgument(name, least, route.get());
        }
        // Spring drops what follows a semicolon, which would read 1;000 as 1.
        if (hasSemicolon) {
            throw Problem.invalidArgument(
                    name,
                    least,
                    text.split(";", -1)[0] + ";…",
                    "and the rest of the path must not contain a semicolon.");
        }
        try {
            BigInteger number = NumberReader.read(text);
            if (number.compareTo(BigInteger.valueOf(least)) < 0) {
                throw Problem.invalidArgument(name, least, text, "must be at least " + least + ".");
            }
            return number;
        } catch (Rejected rejected) {
            throw Problem.invalidArgument(name, least, text, String.valueOf(rejected.getMessage()));
        }
    }
}
