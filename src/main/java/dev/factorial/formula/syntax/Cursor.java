package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The place that a parser has reached in the tokens, and how deep it is there. */
final class Cursor {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    final Source source;
    private final List<Token> tokens;
    private final Commas commas;
    private final int maxDepth;
    private int next;
    private int depth;

    Cursor(Source source, List<Token> tokens, int maxDepth) {
        this.maxDepth = maxDepth;
        this.source = source;
        this.tokens = new ArrayList<>(tokens);
        this.commas = new Commas(this.tokens, source);
        commas.resolve(0, 1);
    }

    Token peek() {
        return tokens.get(next);
    }

    /** So many tokens ahead, or behind if negative. */
    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
    }

    Token take() {
        return tokens.get(next < tokens.size() - 1 ? next++ : next);
    }

    boolean skip(String sign) {
        return peek().is(sign) && take().is(sign);
    }

    boolean skipWord(String word) {
        return peek().isWord(word) && take().isWord(word);
    }

    int index() {
        return next;
    }

    /** The tokens from this index up to here. */
    List<Token> since(int index) {
        return tokens.subList(index, next);
    }

    /** Whether a bracket opens so many tokens ahead, and has a comma or a semicolon of its own. */
    boolean hasListAt(int ahead) {
        return peek(ahead).opens() && !commas.marks(next + ahead + 1).isEmpty();
    }

    <T> T nested(Supplier<T> inner) {
        requireDepth(1);
        depth++;
        T node = inner.get();
        depth--;
        return node;
    }

    void requireDepth(int more) {
        if (depth + more > maxDepth) {
            throw tooDeep(peek().position(), maxDepth);
        }
    }

    static Unreadable tooDeep(int position, int maxDepth) {
        return Unreadable.at(position, "A formula may nest at most " + maxDepth + " deep.");
    }

    /** Reads a bracket with this many arguments, as {@link Commas} counts them. */
    <T> T bracketed(int arguments, Supplier<T> inner) {
        Token opening = take();
        commas.resolve(next, arguments);
        T node = nested(inner);
        String closing = String.valueOf(CLOSING.charAt(OPENING.indexOf(opening.text())));
        if (peek().kind() == Kind.END) {
            int end = peek(-1).end();
            throw Unreadable.at(
                    opening.position(),
                    "This bracket is not closed.",
                    source.with(end, end, closing.repeat(depth + 1)),
                    source.with(end, end, closing));
        }
        if (!skip(closing)) {
            throw unexpected();
        }
        return node;
    }

    Unreadable unexpected() {
        Token token = peek();
        if (token.kind() == Kind.END) {
            return Unreadable.at(
                    token.position(), next == 0 ? "The formula is empty." : "Something is missing at the end.");
        }
        String cause = token.closes() && depth == 0
                ? "This bracket closes nothing."
                : "“" + shortened(source.part(token.start(), token.end())) + "” cannot stand here.";
        return token.closes() && depth == 0
                ? Unreadable.at(token.position(), cause, source.with(token, ""))
                : Unreadable.at(token.position(), cause);
    }

    static String shortened(String text) {
        int most = 40;
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
                : text;
    }
}
