package dev.factorial.web;

import dev.factorial.formula.syntax.Node;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.View;
import dev.factorial.service.BatchLine;
import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.input.TextDecoder;
import dev.factorial.web.problem.Problem;

/**
 * Says what one line of a batch is, in whichever kind of file it stands.
 *
 * @param shared the parameters of the batch, which every line has beside its own
 */
record LineReader(QueryString shared) {
    private static final String QUOTES = "\"'`“”„‘’";

    /** Separators, and the mark that DOS puts at the end of a file. */
    private static final String ENDINGS = QUOTES + ",;|\u001a";

    /** Without the spaces and quotes around it, and the separators after it. */
    static String bare(String line) {
        String text = LineSplitter.stripped(line);
        int start = 0;
        int end = text.length();
        while (start < end
                && (ENDINGS.indexOf(text.charAt(end - 1)) >= 0 || Character.isWhitespace(text.charAt(end - 1)))) {
            end--;
        }
        while (start < end && QUOTES.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return LineSplitter.stripped(text.substring(start, end));
    }

    static boolean isComment(String bare) {
        return bare.startsWith("#");
    }

    /** For the first cell of a line that stands above all questions. */
    boolean isHeader(String cell) {
        return cell.codePoints().noneMatch(character -> character == '/' || Character.isDigit(character))
                && !isQuestion(cell);
    }

    /** For a {@link #bare} line. Throws a {@link Problem} if it asks nothing that a batch can answer. */
    BatchLine question(String line) {
        if (line.length() > LineSplitter.MAX_LINE_LENGTH) {
            throw tooLong();
        }
        try {
            return RouteReader.read(line, shared).orElseGet(() -> formula(line));
        } catch (Problem problem) {
            throw line.indexOf(TextDecoder.UNREADABLE) < 0 ? problem : otherEncoding();
        }
    }

    boolean isQuestion(String line) {
        try {
            question(line);
            return true;
        } catch (Problem problem) {
            return false;
        }
    }

    private BatchLine formula(String line) {
        try {
            Reading reading = Reading.of(line, "");
            if ((reading.tree() instanceof Node.Negation negation ? negation.operand() : reading.tree())
                    instanceof Node.Numeral) {
                throw Unreadable.at(1, "A number alone asks nothing. It may lack its !.", line + "!");
            }
            shared.forbid("algorithm", "/factorial/{n}");
            ViewOptions options = FormulaQuery.of(View.VALUE, "", false, shared).options();
            return new BatchLine.OfFormula("", FormulaQuery.inquiry(reading, options));
        } catch (Unreadable unreadable) {
            throw Problem.of(unreadable)
                    .withDetail(Problem.quote(line) + " is neither a route nor a formula. " + unreadable.getMessage()
                            + " Start a title or a total with #.");
        }
    }

    static Problem tooLong() {
        return Problem.of(
                400,
                "The line is longer than " + LineSplitter.MAX_LINE_LENGTH + " characters. Put one route on each line.");
    }

    private static Problem otherEncoding() {
        return Problem.of(
                400,
                "The line is not valid in its encoding, which is UTF-8 unless another is declared. It may be Windows-1252."
                        + " Save the file as UTF-8, or declare it, as in Content-Type: text/plain; charset=windows-1252.");
    }
}
