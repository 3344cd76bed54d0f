package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Numeral;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** The value of a number's token. Its marks mean what they do in a route, and one that is in doubt there is so here. */
final class Numerals {
    private static final Pattern GROUPED = Pattern.compile(
            "[1-9]\\d{0,2}+(?<mark>[,_' ])\\d{3}(?:\\k<mark>\\d{3})*+|[1-9]\\d?+(?:,\\d\\d(?=,))++,\\d{3}");
    private static final Pattern GROUPED_BY_DOTS = Pattern.compile("[1-9]\\d{0,2}+(?:\\.\\d{3}){2,}+");
    private static final Pattern DOT_IN_DOUBT = Pattern.compile("0*+[1-9]\\d{0,2}+\\.\\d{3}");

    private Numerals() {}

    static Numeral of(Token token, Source source) {
        String text = token.text();
        int mark = text.indexOf('e');
        String mantissa = mark < 0 ? text : text.substring(0, mark);
        BigInteger exponent = mark < 0 ? BigInteger.ZERO : new BigInteger(text.substring(mark + 1));
        if (isDigits(mantissa)) {
            return Numeral.of(mantissa, exponent);
        }
        if (GROUPED_BY_DOTS.matcher(mantissa).matches()) {
            return Numeral.of(mantissa.replace(".", ""), exponent);
        }
        if (mark < 0 && isDotInDoubt(mantissa)) {
            throw Unreadable.ambiguous(
                    token.position(),
                    "This dot could be a decimal point or group thousands.",
                    List.of(source.with(token, text + "0"), source.with(token, text.replace(".", ""))));
        }
        int dot = mantissa.indexOf('.');
        String whole = dot < 0 ? mantissa : mantissa.substring(0, dot);
        String fraction = dot < 0 ? "" : mantissa.substring(dot + 1);
        boolean hasLoneComma = dot < 0 && whole.indexOf(',') >= 0 && whole.indexOf(',') == whole.lastIndexOf(',');
        if (hasLoneComma && (mark >= 0 || !isGrouped(whole))) {
            throw Unreadable.ambiguous(
                    token.position() + whole.indexOf(','),
                    "This comma could be a decimal comma or group digits.",
                    List.of(source.with(token, withDecimalPoint(text)), source.with(token, text.replace(",", ""))));
        }
        if (!isDigits(fraction) || !(isDigits(whole) || isGrouped(whole))) {
            throw Unreadable.at(
                    token.position(),
                    "This number's digits must be in groups of three, with one kind of mark between.");
        }
        return Numeral.of(
                whole.replaceAll("\\D", "") + fraction, exponent.subtract(BigInteger.valueOf(fraction.length())));
    }

    private static String withDecimalPoint(String text) {
        String decimal = text.replace(',', '.');
        return isDotInDoubt(decimal) ? decimal + "0" : decimal;
    }

    static boolean isDotInDoubt(String text) {
        return DOT_IN_DOUBT.matcher(text).matches();
    }

    static boolean isGrouped(String whole) {
        return GROUPED.matcher(whole).matches();
    }

    static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return true;
    }
}
