package dev.factorial.web.input;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;

/** Brings the many ways to print one thing down to the few signs that {@link NumberReader}'s grammar has. */
final class Glyphs {
    /** A pattern for the comma of any script. */
    static final String COMMAS = "[,，\\u060C]";

    /** A byte-order mark, and marks of no width or of direction, as clipboards add them. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\uFEFF\\u061C\\u200B-\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069]");

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String THEIR_PLAIN_FORMS = "0123456789+-";

    /** Superscripts are an exponent only at the end or before a sum: 10⁶5 is not 10^65, nor is 10⁹⁺⁷ 10^9+7. */
    private static final Pattern EXPONENT =
            Pattern.compile("(?<![" + SUPERSCRIPTS + "])[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]++(?=\\z| *+[+-])");

    /** Each sign, and all that stand for it. Some are how a language's number format writes it. */
    private static final Map<String, Pattern> SIGNS = Map.of(
            " ",
            Pattern.compile("\\p{Zs}"),
            "-",
            Pattern.compile("[−－]"),
            "+",
            Pattern.compile("＋"),
            ".",
            Pattern.compile("[．\\u066B]"),
            ",",
            Pattern.compile(COMMAS),
            "'",
            Pattern.compile("[’ʼ\\u066C]"),
            "e",
            Pattern.compile("[EＥｅ\\u0415]|[\\u0623\\u0627]\\u0633"),
            "^",
            Pattern.compile("\\*\\*|＾"),
            // After a lone 0, an x starts a hexadecimal number.
            "×",
            Pattern.compile("[·⋅]|(?<!(?<![\\d.,])0)[xX]|(?<!\\*)\\*(?!\\*)"));

    /** Such as 1e9+7, which a batch may have on every line. */
    private static final Pattern ALREADY_PLAIN = Pattern.compile("[\\de^+-]*+");

    private Glyphs() {}

    static String plain(String text) {
        if (ALREADY_PLAIN.matcher(text).matches()) {
            return text;
        }
        String plain = plainDigits(INVISIBLE.matcher(text).replaceAll(""));
        for (Map.Entry<String, Pattern> sign : SIGNS.entrySet()) {
            plain = sign.getValue().matcher(plain).replaceAll(sign.getKey());
        }
        return lowered(plain.strip());
    }

    private static String plainDigits(String text) {
        int[] points = text.codePoints().toArray();
        long scripts = Arrays.stream(points)
                .filter(Character::isDigit)
                .map(digit -> digit - Character.digit(digit, 10))
                .distinct()
                .count();
        if (scripts > 1) {
            throw new Rejected(Rejected.Cause.MIXED_SCRIPTS);
        }
        Arrays.setAll(points, i -> Character.isDigit(points[i]) ? '0' + Character.digit(points[i], 10) : points[i]);
        return new String(points, 0, points.length);
    }

    private static String lowered(String text) {
        return EXPONENT.matcher(text).replaceFirst(exponent -> {
            StringBuilder plain = new StringBuilder("^");
            exponent.group()
                    .chars()
                    .forEach(raised -> plain.append(THEIR_PLAIN_FORMS.charAt(SUPERSCRIPTS.indexOf(raised))));
            return plain.toString();
        });
    }
}
