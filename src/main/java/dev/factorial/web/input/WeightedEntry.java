package dev.factorial.web.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One entry of an {@code Accept} or {@code Accept-Encoding} header (RFC 9110, 12.4.2), in lower case.
 *
 * @param parameters those before the quality, without quotes
 * @param quality in thousandths
 */
record WeightedEntry(String name, Map<String, String> parameters, int quality) {
    private static final int FULL_QUALITY = 1000;

    private static final String TOKEN = "[-!#$%&'*+.^_`|~0-9a-z]++";
    private static final Pattern NAME = Pattern.compile(TOKEN + "(?:/" + TOKEN + ")?");
    private static final Pattern PARAMETER =
            Pattern.compile("(?s)(" + TOKEN + ")[ \\t]*+=[ \\t]*+(?:(" + TOKEN + ")|\"(.*)\")");

    /** Wider than the standard's, which Java's own {@code q=.2} does not fit. */
    private static final Pattern QUALITY = Pattern.compile("0++(?:\\.[0-9]*+)?|\\.[0-9]++|1(?:\\.0*+)?");

    /** The entries in their order, less those that cannot be read. */
    static List<WeightedEntry> listIn(String header) {
        return split(header.toLowerCase(Locale.ROOT), ',').stream()
                .flatMap(entry -> read(entry).stream())
                .toList();
    }

    private static Optional<WeightedEntry> read(String entry) {
        List<String> parts = split(entry, ';');
        if (parts.isEmpty() || !NAME.matcher(parts.get(0)).matches()) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            Matcher parameter = PARAMETER.matcher(part);
            if (!parameter.matches()) {
                return Optional.empty();
            }
            String value = Objects.requireNonNullElse(parameter.group(2), parameter.group(3));
            if (parameter.group(1).equals("q")) {
                return Optional.of(value)
                        .filter(QUALITY.asMatchPredicate())
                        .map(quality -> new WeightedEntry(parts.get(0), parameters, thousandths(quality)));
            }
            parameters.put(parameter.group(1), value);
        }
        return Optional.of(new WeightedEntry(parts.get(0), parameters, FULL_QUALITY));
    }

    /** Only zero means "never", so nothing else may round to it. */
    private static int thousandths(String quality) {
        double share = Double.parseDouble(quality);
        return share == 0 ? 0 : (int) Math.max(1, Math.round(FULL_QUALITY * share));
    }

    /** The parts that are not blank. A separator within quotes is none. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quoted && next == '\\') {
                at++;
            } else if (next == '"') {
                quoted = !quoted;
            } else if (next == separator && !quoted) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.add(text.substring(start).strip());
        parts.removeIf(String::isEmpty);
        return parts;
    }
}
