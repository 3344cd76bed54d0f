package dev.factorial.web;

import dev.factorial.service.BatchLine;
import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plain text, with one question on each line. A comma belongs to the question, as in 1,000 or in a list. */
final class TextLines implements BatchLines {
    private static final int PIECE_CHARACTERS = 2 << 10;
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t|]");
    private static final String SEND_AS_CSV =
            " If the file has columns, send it with Content-Type: text/csv, and the first is answered.";

    private final Reader text;
    private final LineReader reader;
    private final char[] piece = new char[PIECE_CHARACTERS];
    private final Queue<Line> lines = new ArrayDeque<>();
    private final LineSplitter splitter = new LineSplitter((line, at) -> lines.add(new Line(line, at)));
    private boolean hasEnded;
    private boolean hasLongLine;
    private boolean isFirst = true;
    private int number;

    private record Line(String text, int number) {}

    TextLines(Reader text, LineReader reader) {
        this.text = text;
        this.reader = reader;
    }

    @Override
    public @Nullable BatchLine next() throws IOException {
        Line line = nextLine();
        if (line != null && isFirst && reader.isHeader(SEPARATOR.split(line.text(), 2)[0])) {
            if (SEPARATOR.matcher(line.text()).find()) {
                number = line.number();
                throw Problem.of(400, Problem.quote(line.text()) + " looks like a header of columns." + SEND_AS_CSV);
            }
            // With nothing below it, it is no header.
            Line below = nextLine();
            line = below == null ? line : below;
        }
        isFirst = false;
        if (line == null) {
            return null;
        }
        number = line.number();
        try {
            return reader.question(line.text());
        } catch (Problem problem) {
            throw withColumnsInMind(problem, line.text());
        }
    }

    /** The next that is neither blank nor a comment. */
    private @Nullable Line nextLine() throws IOException {
        while (!lines.isEmpty() || readOn()) {
            Line line = lines.remove();
            String bare = LineReader.bare(line.text());
            if (!bare.isEmpty() && !LineReader.isComment(bare)) {
                return new Line(bare, line.number());
            }
        }
        return null;
    }

    private boolean readOn() throws IOException {
        while (lines.isEmpty() && !hasEnded) {
            if (hasLongLine) {
                number = splitter.lineNumber();
                throw LineReader.tooLong();
            }
            int count = text.read(piece);
            hasEnded = count < 0;
            hasLongLine = !splitter.accept(hasEnded ? "" : new String(piece, 0, count), hasEnded);
        }
        return !lines.isEmpty();
    }

    private Problem withColumnsInMind(Problem problem, String line) {
        Matcher separator = SEPARATOR.matcher(line);
        String first = separator.find() ? LineReader.bare(line.substring(0, separator.start())) : "";
        if (!reader.isQuestion(first)) {
            return problem;
        }
        return Problem.of(
                ProblemType.INVALID_N,
                "The line goes on after " + Problem.quote(first) + "." + SEND_AS_CSV + " Read as a whole: "
                        + problem.getMessage());
    }

    @Override
    public int number() {
        return number;
    }
}
