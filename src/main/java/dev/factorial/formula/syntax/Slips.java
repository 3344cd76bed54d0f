package dev.factorial.formula.syntax;

import java.util.List;

/** What to say about the common mistakes in a name or its arguments. */
final class Slips {
    private Slips() {}

    static Unreadable unknownWord(Token word, Cursor in) {
        Source source = in.source;
        if (word.isWord("log") || word.isWord("lg")) {
            return Unreadable.ambiguous(
                    word.position(),
                    "This logarithm has no base.",
                    List.of(source.with(word, "ln"), source.with(word, "log10"), source.with(word, "log2")));
        }
        String text = word.text();
        String cause = "“" + Cursor.shortened(text) + "” is not a function's name.";
        return Names.nearest(text)
                .map(name -> Unreadable.at(
                        word.position(), cause + " The nearest is " + name + ".", source.with(word, name)))
                .orElseGet(() -> text.length() > 3
                        ? Unreadable.at(word.position(), cause)
                        : Unreadable.at(
                                word.position(),
                                cause + " A variable is one letter.",
                                source.with(word, String.join(text.matches(".[CP].") ? " " : "*", text.split("")))));
    }

    static Unreadable wrongCount(Token name, int count) {
        String word = Cursor.shortened(name.text());
        String example = word + (count == 1 ? "(10)" : "(10,3)");
        return Unreadable.at(
                name.position(),
                word + " takes " + (count == 1 ? "one argument" : "two arguments") + ", as in " + example + ".",
                example);
    }

    static Unreadable malformedRange(Token name, Token place) {
        String example = name.text() + "(k=1..10, k^2)";
        return Unreadable.at(
                place.position(), "A range is written as in " + example + ", with any one letter but e.", example);
    }
}
