package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Token.Kind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Cuts text into tokens, and brings the many ways to print one sign down to one. Commas are left to {@link Commas}. */
final class Lexer {
    private static final String SIGNS = "+-*/^()[]{}!#≀%,;=?√";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String THEIR_PLAIN_FORMS = "0123456789+-";

    /** Each glyph, and all that stand for it. Full-width forms need no entry. */
    private static final Map<Character, String> GLYPHS = Map.of(
            '+',
            "\u2064",
            '-',
            "−–‐‑",
            '*',
            "×·⋅∗∙\u2062",
            '/',
            "÷∕⁄",
            ',',
            "\u060C\u2063",
            '.',
            "\u066B",
            '\'',
            "’ʼ\u066C");

    private final Source source;
    private final boolean spacesMayGroup;
    private final List<Token> tokens = new ArrayList<>();

    /** One plain glyph for each character that is not invisible, with its place in the source. */
    private final StringBuilder plain = new StringBuilder();

    private final int[] places;
    private int next;

    private Lexer(Source source, boolean spacesMayGroup) {
        this.source = source;
        this.spacesMayGroup = spacesMayGroup;
        this.places = new int[source.length() + 1];
        for (int place = 0; place < source.length(); place++) {
            // MathML's invisible times, comma and plus have a meaning.
            int point = source.at(place);
            if (Character.getType(point) != Character.FORMAT || (point >= '\u2062' && point <= '\u2064')) {
                places[plain.length()] = place;
                plain.append(plain(source.at(place)));
            }
        }
        places[plain.length()] = source.length();
    }

    /** The last token is the end. */
    static List<Token> tokens(Source source, boolean spacesMayGroup) {
        Lexer lexer = new Lexer(source, spacesMayGroup);
        while (lexer.next < lexer.plain.length()) {
            lexer.readToken();
        }
        lexer.add(Kind.END, "", lexer.next);
        return lexer.tokens;
    }

    private static char plain(int point) {
        if (point < 0x80) {
            return Character.isWhitespace(point) ? ' ' : (char) point;
        }
        if (Character.isDigit(point) || Character.isSpaceChar(point)) {
            return Character.isDigit(point) ? (char) ('0' + Character.digit(point, 10)) : ' ';
        }
        if (point >= '！' && point <= '～') {
            return Normalizer.normalize(Character.toString(point), Normalizer.Form.NFKC)
                    .charAt(0);
        }
        return GLYPHS.entrySet().stream()
                .filter(glyph -> glyph.getValue().indexOf(point) >= 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Character.isBmpCodePoint(point) ? (char) point : '\uFFFD');
    }

    private void readToken() {
        int from = next;
        char first = at(next);
        if (isDigit(next) || (first == '.' && isDigit(next + 1))) {
            readNumber();
        } else if (isLetter(next)) {
            readWord();
        } else if (SUPERSCRIPTS.indexOf(first) >= 0) {
            readSuperscripts();
        } else if ((first == '.' || first == '*') && at(next + 1) == first) {
            next += 2;
            add(Kind.SIGN, first == '.' ? ".." : "^", from);
        } else if (first == '‼') {
            next++;
            add(Kind.SIGN, "!", from);
            add(Kind.SIGN, "!", next);
        } else if (SIGNS.indexOf(first) >= 0) {
            next++;
            add(Kind.SIGN, String.valueOf(first), from);
        } else if (plain.charAt(next++) != ' ') {
            int point = source.at(places[from]);
            String name = Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE
                    ? String.format(Locale.ROOT, "U+%04X", point)
                    : "“" + Character.toString(point) + "”";
            throw Unreadable.at(places[from] + 1, "A formula cannot hold " + name + " here.");
        }
    }

    private void readNumber() {
        int from = next;
        while (isDigit(next) || isMarkInNumber(from)) {
            next++;
        }
        int digits = next + (at(next + 1) == '+' || at(next + 1) == '-' ? 2 : 1);
        if ((at(next) == 'e' || at(next) == 'E') && isDigit(digits)) {
            next = digits;
            while (isDigit(next)) {
                next++;
            }
        }
        int zero = -1;
        for (int index = from; index < next; index++) {
            int itsZero = isDigit(index) ? source.at(places[index]) - (at(index) - '0') : zero;
            if (zero >= 0 && itsZero != zero) {
                throw Unreadable.at(places[index] + 1, "This number has digits of different scripts.");
            }
            zero = itsZero;
        }
        add(Kind.NUMBER, plain.substring(from, next).replace('E', 'e'), from);
        if (plain.substring(next, Math.min(plain.length(), next + 3)).matches("(?i)(st|nd|rd|th) ?")) {
            next += 2;
        }
    }

    private boolean isMarkInNumber(int from) {
        char mark = at(next);
        boolean isGroup = spacesMayGroup
                && mark == ' '
                && isDigit(next + 2)
                && isDigit(next + 3)
                && !isDigit(next + 4)
                && plain.substring(from, next).matches("\\d{1,3}( \\d{3})*");
        return (mark == '.' || mark == '_' || mark == '\'' || isGroup) && isDigit(next + 1);
    }

    /** A module's name before a dot, as in math.comb, is dropped. */
    private void readWord() {
        int from = next;
        int name = next;
        for (;
                isLetter(next) || (at(next) == '.' && isLetter(next + 1) && isModule(plain.substring(name, next)));
                next++) {
            name = at(next) == '.' ? next + 1 : name;
        }
        if (plain.substring(name, next).equalsIgnoreCase("log")) {
            int base = next + (at(next) == '_' ? 1 : 0);
            for (String digits : List.of("10", "2", "₁₀", "₂")) {
                if (plain.indexOf(digits, base) == base
                        && !isDigit(base + digits.length())
                        && at(base + digits.length()) != '.') {
                    next = base + digits.length();
                    add(Kind.WORD, digits.length() == 2 ? "log10" : "log2", from);
                    return;
                }
            }
        }
        add(Kind.WORD, plain.substring(name, next), from);
        next += at(next) == '_' && isLetter(next + 1) && next - name > 1 ? 1 : 0;
    }

    private static boolean isModule(String word) {
        return word.length() > 1
                && !word.equalsIgnoreCase("pi")
                && Names.function(word) == null
                && Names.operation(word) == null;
    }

    /** They are an exponent in brackets. */
    private void readSuperscripts() {
        add(Kind.SIGN, "^", next);
        add(Kind.SIGN, "(", next);
        while (SUPERSCRIPTS.indexOf(at(next)) >= 0) {
            int from = next;
            boolean isSign = SUPERSCRIPTS.indexOf(at(next)) >= 10;
            StringBuilder lowered = new StringBuilder();
            do {
                lowered.append(THEIR_PLAIN_FORMS.charAt(SUPERSCRIPTS.indexOf(at(next++))));
            } while (!isSign && SUPERSCRIPTS.lastIndexOf(at(next), 9) >= 0);
            add(isSign ? Kind.SIGN : Kind.NUMBER, lowered.toString(), from);
        }
        if (isDigit(next)) {
            throw Unreadable.at(places[next] + 1, "A digit cannot follow a raised one.");
        }
        add(Kind.SIGN, ")", next);
    }

    private void add(Kind kind, String text, int from) {
        tokens.add(new Token(kind, text, places[from], places[next]));
    }

    private char at(int index) {
        return index < plain.length() ? plain.charAt(index) : '\0';
    }

    private boolean isDigit(int index) {
        return at(index) >= '0' && at(index) <= '9';
    }

    private boolean isLetter(int index) {
        return isLetter(at(index));
    }

    /** Latin or Greek, with no accent. */
    static boolean isLetter(char glyph) {
        char lower = Character.toLowerCase(glyph);
        return glyph < 0x80 ? lower >= 'a' && lower <= 'z' : glyph <= 'ω' && lower >= 'α' && lower <= 'ω';
    }
}
