package dev.factorial.bench;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Time against n, on logarithmic axes, as one panel of an SVG picture. */
final class Plot {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 340;
    private static final int LEFT = 70;
    private static final int RIGHT = 560;
    private static final int TOP = 40;
    private static final int BOTTOM = 300;
    private static final int LEGEND_LINE = 20;

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private final String title;
    private final Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();
    private final DoubleSummaryStatistics logN = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics logSeconds = new DoubleSummaryStatistics();

    Plot(String title) {
        this.title = title;
    }

    void add(String line, int n, double seconds) {
        if (seconds > 0) {
            lines.computeIfAbsent(line, name -> new TreeMap<>()).put(n, seconds);
            logN.accept(Math.log10(n));
            logSeconds.accept(Math.log10(seconds));
        }
    }

    static String svg(List<Plot> panels) {
        StringBuilder svg = new StringBuilder();
        put(svg, "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", WIDTH, HEIGHT * panels.size());
        put(svg, "font-family='sans-serif' font-size='13'><rect width='100%%' height='100%%' fill='white'/>");
        for (int panel = 0; panel < panels.size(); panel++) {
            put(svg, "<g transform='translate(0 %d)'>", panel * HEIGHT);
            panels.get(panel).draw(svg);
            put(svg, "</g>");
        }
        return svg.append("</svg>\n").toString();
    }

    private void draw(StringBuilder svg) {
        DoubleUnaryOperator x = scale(logN, LEFT, RIGHT);
        DoubleUnaryOperator y = scale(logSeconds, BOTTOM, TOP);
        put(svg, "<text x='%d' y='%d' font-weight='bold'>%s</text>", LEFT, TOP - 14, title);
        for (int power = (int) Math.floor(logN.getMin()); power <= Math.ceil(logN.getMax()); power++) {
            double at = x.applyAsDouble(power);
            put(svg, "<path d='M%.1f %dV%d' stroke='#ddd'/>", at, TOP, BOTTOM);
            put(svg, "<text x='%.1f' y='%d' text-anchor='middle'>n = 10^%d</text>", at, BOTTOM + 18, power);
        }
        for (int power = (int) Math.floor(logSeconds.getMin()); power <= Math.ceil(logSeconds.getMax()); power++) {
            double at = y.applyAsDouble(power);
            String label = power < 0 ? Table.number(Math.pow(10, power + 3)) : Table.number(Math.pow(10, power));
            put(svg, "<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, at, RIGHT);
            put(svg, "<text x='%d' y='%.1f' text-anchor='end'>", LEFT - 6, at + 4);
            put(svg, "%s %s</text>", label.replaceAll("\\.0$", ""), power < 0 ? "ms" : "s");
        }
        int index = 0;
        for (var line : lines.entrySet()) {
            String colour = COLOURS.get(index++ % COLOURS.size());
            put(svg, "<polyline fill='none' stroke-width='2.5' stroke='%s' points='", colour);
            line.getValue()
                    .forEach((n, seconds) -> put(
                            svg, "%.1f,%.1f", x.applyAsDouble(Math.log10(n)), y.applyAsDouble(Math.log10(seconds))));
            put(
                    svg,
                    "'/><text x='%d' y='%d' fill='%s'>%s</text>",
                    RIGHT + 20,
                    TOP + index * LEGEND_LINE,
                    colour,
                    line.getKey());
        }
    }

    /** Maps the whole decades around the values onto pixels. */
    private static DoubleUnaryOperator scale(DoubleSummaryStatistics values, int from, int to) {
        double low = Math.floor(values.getMin());
        double span = Math.max(1, Math.ceil(values.getMax()) - low);
        return value -> from + (value - low) / span * (to - from);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void put(StringBuilder svg, String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
