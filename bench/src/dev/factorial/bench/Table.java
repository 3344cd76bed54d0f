package dev.factorial.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table, each row as soon as it is known. */
final class Table {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    Table(String title, List<String> columns) {
        System.out.println("\n### " + title + "\n");
        row(columns);
        row(Collections.nCopies(columns.size(), "---"));
    }

    void row(String... cells) {
        row(List.of(cells));
    }

    void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String time(double seconds) {
        return seconds < 1 ? number(1000 * seconds) + " ms" : number(seconds) + " s";
    }

    static String ratio(double ratio) {
        return number(ratio) + "×";
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String number(double number) {
        return BigDecimal.valueOf(number).round(THREE_DIGITS).toPlainString();
    }
}
