package dev.factorial.web.input;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads {@code Accept} (RFC 9110, 12.5.1), for an answer that is plain text or JSON. */
public final class Accept {
    public static final String TEXT = "text/plain";
    public static final String JSON = "application/json";

    private static final Comparator<Match> BY_STRENGTH = Comparator.comparingInt(Match::quality)
            .thenComparing(Match::fit)
            .thenComparingInt(match -> -match.position());

    /** How closely a media range fits a type, from least to most. The closest decides. */
    private enum Fit {
        NONE,
        /** The range names something near, and this type is better than a 406. */
        LAST_RESORT,
        ANY_TYPE,
        ANY_SUBTYPE,
        /** With parameters that make no difference: any for JSON, and a charset for ASCII digits. */
        IN_EFFECT,
        EXACT
    }

    private record Match(int quality, Fit fit, int position) {}

    private Accept() {}

    /**
     * Text, unless the client prefers JSON: by quality, then by naming it, then by naming it first. Empty if it takes
     * neither. A header that cannot be read counts as none.
     */
    public static Optional<String> choose(String header) {
        List<WeightedEntry> ranges = WeightedEntry.listIn(header).stream()
                .filter(range -> range.name().contains("/") || range.name().equals("*"))
                .toList();
        Match text = closest(TEXT, ranges);
        Match json = closest(JSON, ranges);
        if (!ranges.isEmpty() && text.quality() == 0 && json.quality() == 0) {
            return Optional.empty();
        }
        return Optional.of(BY_STRENGTH.compare(json, text) > 0 ? JSON : TEXT);
    }

    private static Match closest(String type, List<WeightedEntry> ranges) {
        Match closest = new Match(0, Fit.NONE, 0);
        for (int position = 0; position < ranges.size(); position++) {
            Fit fit = fit(type, ranges.get(position));
            if (fit.compareTo(closest.fit()) > 0) {
                closest = new Match(
                        fit == Fit.LAST_RESORT ? 1 : ranges.get(position).quality(), fit, position);
            }
        }
        // For the choice between the two types, both of these name one.
        return closest.fit() == Fit.IN_EFFECT ? new Match(closest.quality(), Fit.EXACT, closest.position()) : closest;
    }

    private static Fit fit(String type, WeightedEntry range) {
        String name = range.name();
        // A refusal of some variant says nothing of the plain type.
        if (range.quality() == 0 && !range.parameters().isEmpty()) {
            return Fit.NONE;
        }
        if (name.equals(type)) {
            boolean isHarmless =
                    type.equals(JSON) || range.parameters().keySet().equals(Set.of("charset"));
            return range.parameters().isEmpty() ? Fit.EXACT : isHarmless ? Fit.IN_EFFECT : Fit.LAST_RESORT;
        }
        if (name.equals(type.substring(0, type.indexOf('/')) + "/*")) {
            return Fit.ANY_SUBTYPE;
        }
        if (name.equals("*/*") || name.equals("*")) {
            return Fit.ANY_TYPE;
        }
        // Generated clients name only the type of the errors.
        return type.equals(JSON) && name.equals("application/problem+json") && range.quality() > 0
                ? Fit.LAST_RESORT
                : Fit.NONE;
    }
}
