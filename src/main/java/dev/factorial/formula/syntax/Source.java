package dev.factorial.formula.syntax;

/** The text that is read, counted in whole characters, as positions are. */
final class Source {
    private final int[] points;

    Source(String text) {
        points = text.codePoints().toArray();
    }

    int length() {
        return points.length;
    }

    int at(int index) {
        return points[index];
    }

    String part(int from, int to) {
        return new String(points, from, to - from);
    }

    /** The whole text with one part replaced, for a suggestion. */
    String with(int from, int to, String replacement) {
        return part(0, from) + replacement + part(to, points.length);
    }

    String with(Token token, String replacement) {
        return with(token.start(), token.end(), replacement);
    }
}
