package dev.factorial.web.problem;

import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.web.util.UriUtils;

/** The request to {@code /formula} that answers what a route cannot: one with a range or arithmetic for a number. */
public final class FormulaLink {
    private static final int MAX_CHARACTERS = 200;
    private static final Pattern DOTS = Pattern.compile(" *\\.\\.+ *");

    private FormulaLink() {}

    /** Takes each argument as it was written. Empty if no formula asks the same. */
    public static Optional<String> of(MathFunction function, List<String> arguments, View view, String operand) {
        List<String> names = new ArrayList<>(function.arguments());
        List<String> texts = new ArrayList<>(arguments);
        if (view == View.REMAINDER) {
            names.add("m");
            texts.add(operand);
        }
        if (String.join("", texts).length() + operand.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        String table = "";
        for (int i = 0; i < texts.size(); i++) {
            String[] ends = DOTS.split(texts.get(i), -1);
            if (ends.length == 1) {
                texts.set(i, function.takesList() && i == 0 ? ends[0] : plain(ends[0]));
            } else if (table.isEmpty() && !function.takesList() && (view == View.VALUE || view == View.REMAINDER)) {
                table = "&for=" + names.get(i) + "=" + encoded(plain(ends[0]) + ".." + plain(ends[1]));
                texts.set(i, names.get(i));
            } else {
                return Optional.empty();
            }
        }
        String formula = call(function, texts.subList(0, arguments.size()));
        return switch (view) {
            case VALUE -> Optional.of(to(formula) + table);
            case REMAINDER -> Optional.of(to(formula + " mod " + bound(texts.get(arguments.size()))) + table);
            case SUMMARY, FACTORS -> Optional.of("/formula/" + view.segment() + "?q=" + encoded(formula));
            case EXPONENT -> number(operand).map(b -> "/formula/exponent/" + b + "?q=" + encoded(formula));
        };
    }

    static String to(String formula) {
        return "/formula?q=" + encoded(formula);
    }

    private static String call(MathFunction function, List<String> arguments) {
        String list = "(" + String.join(",", arguments) + ")";
        return switch (function) {
            case FACTORIAL -> bound(arguments.get(0)) + "!";
            case DOUBLE_FACTORIAL -> bound(arguments.get(0)) + "!!";
            case BINOMIAL -> "C" + list;
            case PERMUTATIONS -> "P" + list;
            default -> function.label() + list;
        };
    }

    private static String bound(String operand) {
        return operand.matches("\\w+") ? operand : "(" + operand + ")";
    }

    /** Without the grouping of digits, which a formula may read otherwise. */
    private static String plain(String text) {
        return text.matches("[\\de^+-]+")
                ? text
                : number(text).map(BigInteger::toString).orElse(text.replace('x', '*'));
    }

    private static Optional<BigInteger> number(String text) {
        try {
            return Optional.of(NumberReader.readSigned(text));
        } catch (Rejected rejected) {
            return Optional.empty();
        }
    }

    private static String encoded(String text) {
        return UriUtils.encodeQueryParam(text, StandardCharsets.UTF_8).replace("+", "%2B");
    }
}
