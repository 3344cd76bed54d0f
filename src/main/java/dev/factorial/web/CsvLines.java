package dev.factorial.web;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.FieldModifier;
import dev.factorial.service.BatchLine;
import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table, whose first column holds the questions.
 *
 * <p>The row {@code /binomial/10/3,120} reads both ways: as two cells, and as one route with k = 3,120. It is taken as
 * cells, but the file is refused at its end unless a header or another row has shown that there are so many columns.
 */
final class CsvLines implements BatchLines {
    private static final int MAX_ROW_CHARACTERS = 64 << 10;
    private static final int ROWS_OF_A_SAMPLE = 20;
    private static final int MAX_ROUTES_SOUGHT = 8;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"?");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t|]");

    private final Iterator<CsvRecord> rows;
    private final LineReader reader;
    private final char separator;
    private boolean hasQuotedStart;
    private @Nullable String header;
    private boolean hasQuestion;
    private int number;

    /** As many as the header has, or else a row that reads only as cells. */
    private int columns = 1;

    /** The widest row so far whose first comma may belong to its route. */
    private @Nullable CsvRecord inDoubt;

    /** @param start the text's first lines */
    CsvLines(Reader text, String start, LineReader reader) {
        this.reader = reader;
        this.separator = separatorOf(start);
        FieldModifier noteQuotes = new FieldModifier() {
            @Override
            public String modify(long line, int column, boolean isQuoted, String cell) {
                hasQuotedStart = column == 0 ? isQuoted : hasQuotedStart;
                return cell;
            }
        };
        this.rows = CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.READ)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(MAX_ROW_CHARACTERS)
                .build(
                        CsvRecordHandler.of(row -> row.maxFieldSize(MAX_ROW_CHARACTERS)
                                .maxRecordSize(MAX_ROW_CHARACTERS)
                                .fieldModifier(noteQuotes)),
                        text)
                .iterator();
    }

    /** A comma may be part of a route, so any other separator wins if most rows have it. */
    private static char separatorOf(String start) {
        List<String> sample = QUOTED.matcher(start)
                .replaceAll("")
                .lines()
                .map(String::strip)
                .filter(row ->
                        !LineReader.isComment(row) && SEPARATOR.matcher(row).find())
                .limit(ROWS_OF_A_SAMPLE)
                .toList();
        for (char other : new char[] {';', '\t', '|'}) {
            if (2 * sample.stream().filter(row -> row.indexOf(other) >= 0).count() > sample.size()) {
                return other;
            }
        }
        return ',';
    }

    @Override
    public @Nullable BatchLine next() throws IOException {
        for (CsvRecord row = nextRow(); row != null; row = nextRow()) {
            number = (int) row.getStartingLineNumber();
            String first = LineReader.bare(row.getField(0));
            if (row.isComment() || LineReader.isComment(first)) {
                continue;
            }
            if (!first.isEmpty() && !(hasQuestion ? first.equals(header) : reader.isHeader(first))) {
                hasQuestion = true;
                return question(row, first);
            }
            requireNoRouteIn(row);
            header = first.isEmpty() ? header : first;
            columns = Math.max(columns, row.getFieldCount());
        }
        if (inDoubt != null && inDoubt.getFieldCount() > columns) {
            number = (int) inDoubt.getStartingLineNumber();
            throw bothWays(inDoubt);
        }
        return null;
    }

    private @Nullable CsvRecord nextRow() throws IOException {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException unread) {
            throw unread.getCause();
        } catch (CsvParseException malformed) {
            if (malformed.getCause() instanceof CancellationException unwanted) {
                throw unwanted;
            }
            number++;
            throw Problem.of(
                    400,
                    "The row is not CSV: a quote is not closed or has text after it, or the row is longer than 64 kB.");
        }
    }

    private BatchLine question(CsvRecord row, String first) {
        boolean mayBeWhole = separator == ',' && !hasQuotedStart && row.getFieldCount() > 1;
        BatchLine question;
        try {
            question = reader.question(first);
        } catch (Problem problem) {
            if (mayBeWhole && reader.isQuestion(whole(row))) {
                return reader.question(whole(row));
            }
            requireNoRouteIn(row);
            throw problem;
        }
        int cells = row.getFieldCount();
        if (cells != columns) {
            boolean isWhole = mayBeWhole && reader.isQuestion(whole(row));
            boolean isWidest = inDoubt == null || cells > inDoubt.getFieldCount();
            if (isWidest && (isWhole || (mayBeWhole && reader.isQuestion(first + "," + row.getField(1))))) {
                inDoubt = row;
            }
            if (!isWhole) {
                noteColumns(cells);
            }
        }
        return question;
    }

    /** With no header to go by, a row that is wider than another may hold a route with commas. */
    private void noteColumns(int cells) {
        if (cells > 1 && (columns == 1 || (header == null && cells < columns))) {
            columns = cells;
        }
    }

    private static String whole(CsvRecord row) {
        return LineSplitter.stripped(String.join(",", row.getFields()));
    }

    private void requireNoRouteIn(CsvRecord row) {
        for (int column = 1; column < Math.min(row.getFieldCount(), MAX_ROUTES_SOUGHT); column++) {
            String cell = LineReader.bare(row.getField(column));
            if (cell.contains("/") && reader.isQuestion(cell)) {
                throw Problem.of(
                        400,
                        Problem.quote(cell) + " is in column " + (column + 1)
                                + ", but only the first is read. Move the routes there.");
            }
        }
    }

    private static Problem bothWays(CsvRecord row) {
        return Problem.of(
                400,
                "The row reads both ways: as " + Problem.quote(LineReader.bare(row.getField(0)))
                        + " with further columns, and as " + Problem.quote(whole(row))
                        + ". Put the route in double quotes, or add a header that names every column.");
    }

    @Override
    public int number() {
        return number;
    }
}
