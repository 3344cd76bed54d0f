package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Radix;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.Problem;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The query parameters that only the routes of values take. */
record ValueOptions(int base, Algorithm algorithm, boolean isDownload) {
    private static final ValueOptions DEFAULTS = new ValueOptions(10, Algorithm.AUTO, false);

    static ValueOptions of(QueryString query, boolean hasAlgorithms) {
        if (query.isEmpty()) {
            return DEFAULTS;
        }
        int base = base(query.single("base").orElse("10"));
        if (!hasAlgorithms) {
            query.forbid("algorithm", "/factorial/{n}");
        }
        return new ValueOptions(
                base,
                algorithm(query.single("algorithm").orElse(Algorithm.AUTO.label())),
                isDownload(query.single("download").orElse("false")));
    }

    /** For the other routes, whose client must not think that its base was used. */
    static void forbid(QueryString query) {
        query.forbid("base", "the routes of values, such as /factorial/{n} and /swing/{n}");
        query.forbid("algorithm", "/factorial/{n}");
    }

    private static int base(String text) {
        double base;
        try {
            base = NumberReader.read(text).doubleValue();
        } catch (Rejected rejected) {
            base = 0;
        }
        if (base < Radix.MIN || base > Radix.MAX) {
            throw Problem.invalidParameter("base", "a whole number from 2 to 36", text);
        }
        return (int) base;
    }

    private static Algorithm algorithm(String text) {
        for (Algorithm algorithm : Algorithm.values()) {
            if (algorithm.label().equals(text)) {
                return algorithm;
            }
        }
        String valid = Arrays.stream(Algorithm.values()).map(Algorithm::label).collect(Collectors.joining(", "));
        throw Problem.invalidParameter("algorithm", "one of " + valid, text);
    }

    private static boolean isDownload(String text) {
        return switch (text) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw Problem.invalidParameter("download", "true or false", text);
        };
    }
}
