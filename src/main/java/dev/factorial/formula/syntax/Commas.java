package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides which commas separate arguments, and joins the digits around the others into one number. A comma between
 * digits separates only if that is the one way to give the function its arguments: so 1,000,5 has one reading as two
 * numbers, and 10,100,200 has two.
 */
final class Commas {
    /** In a list, every comma separates. */
    static final int ANY = -1;

    private final List<Token> tokens;
    private final Source source;

    Commas(List<Token> tokens, Source source) {
        this.tokens = tokens;
        this.source = source;
    }

    /** For the tokens from here to the bracket that closes them, which are to be one argument, two, or {@link #ANY}. */
    void resolve(int from, int arguments) {
        List<Integer> marks = marks(from);
        if (arguments == ANY) {
            marks.stream().filter(this::isBeforeLeadingZero).findFirst().ifPresent(mark -> {
                throw Unreadable.at(
                        tokens.get(mark).position(),
                        "In a list every comma separates, so it cannot group digits.",
                        source.with(tokens.get(mark), ""));
            });
            return;
        }
        List<Integer> between = marks.stream().filter(this::isBetweenDigits).toList();
        List<Integer> joined = new ArrayList<>(between);
        if (arguments == 1) {
            joined = between.size() == marks.size() ? joined : List.of();
        } else if (between.size() == marks.size() && !marks.isEmpty()) {
            List<Integer> separators = between.stream()
                    .filter(mark -> !isBeforeLeadingZero(mark) && othersGroup(between, mark))
                    .toList();
            if (separators.size() > 1) {
                throw Unreadable.ambiguous(
                        tokens.get(separators.get(0)).position(),
                        "These commas could group digits or separate the numbers.",
                        separators.stream().map(mark -> withOnly(mark, between)).toList());
            }
            joined.removeAll(separators);
            joined = separators.isEmpty() && !othersGroup(between, -1) ? List.of() : joined;
        }
        for (int index = joined.size() - 1; index >= 0; index--) {
            int mark = joined.get(index);
            Token before = tokens.get(mark - 1);
            Token after = tokens.get(mark + 1);
            tokens.subList(mark, mark + 2).clear();
            tokens.set(
                    mark - 1, new Token(Kind.NUMBER, before.text() + "," + after.text(), before.start(), after.end()));
        }
    }

    /** The commas and semicolons from here to the closing bracket, but none in inner brackets. */
    List<Integer> marks(int from) {
        List<Integer> marks = new ArrayList<>();
        for (int index = from, depth = 0; depth >= 0 && index < tokens.size(); index++) {
            Token token = tokens.get(index);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            if (depth == 0 && (token.is(",") || token.is(";"))) {
                marks.add(index);
            }
        }
        return marks;
    }

    private boolean isBetweenDigits(int mark) {
        return mark > 0
                && tokens.get(mark).is(",")
                && tokens.get(mark - 1).kind() == Kind.NUMBER
                && tokens.get(mark + 1).kind() == Kind.NUMBER
                && Numerals.isDigits(tokens.get(mark - 1).text())
                && tokens.get(mark - 1).touches(tokens.get(mark))
                && tokens.get(mark).touches(tokens.get(mark + 1));
    }

    private boolean isBeforeLeadingZero(int mark) {
        String after = tokens.get(mark + 1).text();
        return isBetweenDigits(mark)
                && after.length() > 1
                && after.charAt(0) == '0'
                && Character.isDigit(after.charAt(1));
    }

    /** Whether all these commas but the separator stand in numbers that are grouped as usual. */
    private boolean othersGroup(List<Integer> between, int separator) {
        StringBuilder number = new StringBuilder();
        for (int index = 0; index < between.size(); index++) {
            int mark = between.get(index);
            if (mark != separator) {
                number.append(tokens.get(mark - 1).text()).append(',');
                if (index + 1 == between.size() || between.get(index + 1) != mark + 2 || mark + 2 == separator) {
                    String last = tokens.get(mark + 1).text();
                    if (!Numerals.isGrouped(number + last.split("\\.", -1)[0])) {
                        return false;
                    }
                    number.setLength(0);
                }
            }
        }
        return true;
    }

    private String withOnly(int separator, List<Integer> between) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int mark : between) {
            text.append(source.part(done, tokens.get(mark).start())).append(mark == separator ? ", " : "");
            done = tokens.get(mark).end();
        }
        return text + source.part(done, source.length());
    }
}
