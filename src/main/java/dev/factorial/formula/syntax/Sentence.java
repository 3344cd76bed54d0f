package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Drops what a sentence adds to a formula, as in "what is the 5th Catalan number?", and joins names of two words. */
final class Sentence {
    private Sentence() {}

    static List<Token> tidied(List<Token> all) {
        List<Token> tokens = new ArrayList<>(all.size());
        int from = all.get(0).is("=") ? 1 : 0;
        from += all.get(from).isWord("what") && all.get(from + 1).isWord("is") ? 2 : 0;
        int to = all.size() - 1;
        while (to > from && (all.get(to - 1).is("=") || all.get(to - 1).is("?"))) {
            to--;
        }
        for (int index = from; index < to; index++) {
            Token token = all.get(index);
            if (token.kind() != Kind.WORD || token.text().length() == 1) {
                tokens.add(token);
            } else if (Stream.of("the", "number", "numbers", "coefficient").noneMatch(token::isWord)) {
                boolean hasHyphen = all.get(index + 1).is("-") && token.touches(all.get(index + 1));
                Token second = all.get(index + (hasHyphen ? 2 : 1));
                String both = token.text() + second.text();
                boolean isName =
                        second.kind() == Kind.WORD && second.text().length() > 1 && Names.function(both) != null;
                tokens.add(isName ? new Token(Kind.WORD, both, token.start(), second.end()) : token);
                index += isName ? (hasHyphen ? 2 : 1) : 0;
            }
        }
        tokens.add(all.get(all.size() - 1));
        return tokens;
    }
}
