package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Radix;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a request's path segments and parameters. They stay text until here: no framework turns them into numbers. */
final class Arguments {
    /** The start of every API route. */
    static final String VALUE_PATH = "/{function:factorial|swing}/{n}";

    private static final String BASE = "base";
    private static final String ALGORITHM = "algorithm";
    private static final Pattern SHORT_NUMBER = Pattern.compile("0*[0-9]{1,2}");

    private Arguments() {}

    static Formula formula(String function) {
        return Formula.valueOf(function.toUpperCase(Locale.ROOT));
    }

    static BigInteger n(String text, HttpServletRequest request) {
        // Spring drops what follows a semicolon, which would read 1;000 as 1.
        if (request.getRequestURI().indexOf(';') >= 0) {
            throw Problem.invalidN(text + ";…", "A semicolon has no place in a number.");
        }
        try {
            return NumberReader.read(text);
        } catch (NumberReader.Rejected rejected) {
            throw Problem.invalidN(text, String.valueOf(rejected.getMessage()));
        }
    }

    static int base(HttpServletRequest request) {
        String text = parameter(request, BASE).orElse("10");
        int base = SHORT_NUMBER.matcher(text).matches() ? Integer.parseInt(text) : 0;
        if (base < Radix.MIN || base > Radix.MAX) {
            throw Problem.invalidParameter(
                    "base must be a whole number from 2 to 36, not " + Problem.quote(text) + ".");
        }
        return base;
    }

    static Algorithm algorithm(Formula formula, HttpServletRequest request) {
        if (formula != Formula.FACTORIAL) {
            forbid(request, ALGORITHM, "/factorial/{n}");
        }
        String text = parameter(request, ALGORITHM).orElse(Algorithm.AUTO.label());
        for (Algorithm algorithm : Algorithm.values()) {
            if (algorithm.label().equals(text)) {
                return algorithm;
            }
        }
        String valid = Arrays.stream(Algorithm.values()).map(Algorithm::label).collect(Collectors.joining(", "));
        throw Problem.invalidParameter("algorithm must be one of " + valid + ", not " + Problem.quote(text) + ".");
    }

    /** For the routes that take no parameter. */
    static void requireNone(HttpServletRequest request) {
        forbid(request, BASE, "/factorial/{n} and /swing/{n}");
        forbid(request, ALGORITHM, "/factorial/{n}");
    }

    private static void forbid(HttpServletRequest request, String name, String routes) {
        if (request.getParameter(name) != null) {
            throw Problem.invalidParameter(
                    "This route has no " + name + "; leave it out. It is valid on " + routes + ".");
        }
    }

    private static Optional<String> parameter(HttpServletRequest request, String name) {
        String[] values = request.getParameterValues(name);
        if (values == null) {
            return Optional.empty();
        }
        if (!Arrays.stream(values).allMatch(values[0]::equalsIgnoreCase)) {
            throw Problem.invalidParameter(name + " is given with different values. Give it once.");
        }
        return Optional.of(values[0].strip().toLowerCase(Locale.ROOT));
    }
}
