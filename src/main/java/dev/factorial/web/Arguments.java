package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Radix;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.web.servlet.HandlerMapping;

/** Reads a request's path segments and parameters. They stay text until here: no framework turns them into numbers. */
final class Arguments {
    /** What may follow a function's arguments, and so stands where one is missing. */
    private static final Set<String> SUFFIXES = Set.of("summary", "factors", "mod");

    private static final String BASE = "base";
    private static final String ALGORITHM = "algorithm";
    private static final String DOWNLOAD = "download";

    private Arguments() {}

    static Expression expression(MathFunction function, HttpServletRequest request) {
        return new Expression(
                function,
                function.arguments().stream()
                        .map(name -> number(name, function.least(name), function.route(), request))
                        .toList());
    }

    static BigInteger modulus(MathFunction function, HttpServletRequest request) {
        return number("m", 1, function.route() + "/mod/{m}", request);
    }

    private static BigInteger number(String name, int least, String route, HttpServletRequest request) {
        Map<?, ?> segments = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        if (!(segments.get(name) instanceof String text) || SUFFIXES.contains(text)) {
            throw Problem.of(
                    ProblemType.INVALID_N,
                    name + " is missing: the route is " + route + ", with a whole number from " + least + " up.");
        }
        // Spring drops what follows a semicolon, which would read 1;000 as 1.
        if (request.getRequestURI().indexOf(';') >= 0) {
            throw Problem.invalidArgument(
                    name, least, text + ";…", "and the rest of the path must not contain a semicolon.");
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

    static int base(HttpServletRequest request) {
        String text = parameter(request, BASE).orElse("10");
        double base;
        try {
            base = NumberReader.read(text).doubleValue();
        } catch (Rejected rejected) {
            base = 0;
        }
        if (base < Radix.MIN || base > Radix.MAX) {
            throw Problem.invalidParameter(
                    "base must be a whole number from 2 to 36, not " + Problem.quote(text) + ".");
        }
        return (int) base;
    }

    static boolean isDownload(HttpServletRequest request) {
        String text = parameter(request, DOWNLOAD).orElse("false");
        return switch (text) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw Problem.invalidParameter("download must be true or false, not " + Problem.quote(text) + ".");
        };
    }

    static Algorithm algorithm(MathFunction function, HttpServletRequest request) {
        if (!function.hasAlgorithms()) {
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
        forbid(request, BASE, "the routes of values, such as /factorial/{n} and /swing/{n}");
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
