package dev.factorial.formula.syntax;

/**
 * A number, a word or a sign, in plain glyphs.
 *
 * @param start its first character in the source, from 0
 * @param end the one after its last
 */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NUMBER,
        WORD,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    boolean isWord(String word) {
        return kind == Kind.WORD && text.equalsIgnoreCase(word);
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    boolean touches(Token next) {
        return end == next.start;
    }

    /** As errors count, from 1. */
    int position() {
        return start + 1;
    }
}
