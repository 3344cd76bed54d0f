package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Radix;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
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
            throw Problem.invalidN(text + ";…", "n must not contain a semicolon.");
        }
        try {
            return NumberReader.read(text);
        } catch (Rejected rejected) {
            throw Problem.invalidN(text, "n " + rejected.getMessage());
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
        if (!values(request, name).isEmpty()) {
            throw Problem.invalidParameter(
                    "This route has no " + name + "; leave it out. It is valid on " + routes + ".");
        }
    }

    private static Optional<String> parameter(HttpServletRequest request, String name) {
        List<String> values = values(request, name);
        if (values.size() > 1) {
            throw Problem.invalidParameter(name + " is given with different values. Give it once.");
        }
        return values.stream().findFirst();
    }

    /** The distinct values, in lower case. The container's own reader would refuse a flaw in an unknown parameter. */
    private static List<String> values(HttpServletRequest request, String name) {
        String query = request.getQueryString();
        if (query == null) {
            return List.of();
        }
        return Arrays.stream(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> decode(pair[0]).equals(name))
                .map(pair -> pair.length == 1 ? "" : decode(pair[1]).strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** Text with a stray percent sign stays as it is, and so matches no name or value. */
    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }
}
