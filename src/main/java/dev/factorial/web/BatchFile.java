package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.service.BatchLine;
import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.input.TextDecoder;
import dev.factorial.web.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out from its type and its start what kind of file a batch's body is, and reads it as that. */
final class BatchFile implements BatchLines {
    private static final Pattern FORM = typePattern("multipart/form-data");
    private static final Pattern JSON = typePattern("application/json");
    private static final Pattern TABLE = typePattern("(text|application)/(x-)?csv|text/tab-separated-values");
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([\\w.:-]+)");

    private static final String SPREADSHEET =
            "The body is a spreadsheet or a zip file, not text. Save the sheet as CSV, and send that as text/csv.";
    static final String COMPRESSED = "A batch cannot be compressed. Send it as it is.";

    /** By their first bytes: .xlsx and .ods, .xls, and gzip. */
    private static final Map<String, String> NOT_TEXT =
            Map.of("504b03", SPREADSHEET, "d0cf11", SPREADSHEET, "1f8b08", COMPRESSED);

    private static final int SIGNATURE_BYTES = 3;
    private static final int START_CHARACTERS = LineSplitter.MAX_LINE_LENGTH;

    private static final Pattern START_OF_A_ROUTE = Pattern.compile(Stream.of(MathFunction.values())
            .map(MathFunction::label)
            .collect(Collectors.joining("|", "(?i)(?:", ")/[^a-z/]")));

    private final @Nullable FormFile form;
    private final BatchLines lines;

    /** How many routes the first line mentions, if no line end follows it. */
    private final long routesInOneLine;

    private boolean hasQuestion;

    /** @param length the body's, or more */
    BatchFile(InputStream body, long length, String contentType, LineReader reader) throws IOException {
        form = FORM.matcher(contentType).matches() ? new FormFile(body, contentType) : null;
        String type = form == null ? contentType : form.type();
        Reader decoded = new TextDecoder(charsetOf(type)).reader(requireText(form == null ? body : form.content()));
        int most = (int) Math.min(START_CHARACTERS, length + 1);
        PushbackReader text = new PushbackReader(decoded, most);
        String start = peek(text, most);
        if (start.chars().filter(character -> character == 0).count() > start.length() / 8) {
            throw Problem.of(
                    400,
                    "The body has many zero bytes, as UTF-16 with no byte-order mark does. Save the file as UTF-8, or declare"
                            + " its encoding, as in Content-Type: text/plain; charset=utf-16.");
        }
        if (JSON.matcher(type).matches() || LineSplitter.stripped(start).startsWith("[")) {
            lines = new JsonLines(text, reader);
        } else if (TABLE.matcher(type).matches() || (form != null && form.isNamedAsTable())) {
            lines = new CsvLines(text, start, reader);
        } else {
            lines = new TextLines(text, reader);
        }
        boolean isOneLine = !isJson() && start.indexOf('\n') < 0 && start.indexOf('\r') < 0;
        routesInOneLine = isOneLine ? START_OF_A_ROUTE.matcher(start).results().count() : 0;
    }

    private static Pattern typePattern(String names) {
        return Pattern.compile("(?i)\\s*(?:" + names + ")\\s*(;.*)?");
    }

    private static Charset charsetOf(String type) {
        Matcher name = CHARSET.matcher(type);
        try {
            return name.find() ? Charset.forName(name.group(1)) : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    private static InputStream requireText(InputStream content) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(content, SIGNATURE_BYTES);
        byte[] signature = bytes.readNBytes(SIGNATURE_BYTES);
        String cause = NOT_TEXT.get(HexFormat.of().formatHex(signature));
        if (cause != null) {
            throw Problem.of(415, cause);
        }
        bytes.unread(signature);
        return bytes;
    }

    /** The text's start. It takes a byte-order mark away, and leaves the rest to be read. */
    private static String peek(PushbackReader text, int most) throws IOException {
        char[] start = new char[most];
        int length = 0;
        for (int count = 0; count >= 0 && length < most; count = text.read(start, length, most - length)) {
            length += count;
        }
        int mark = length > 0 && start[0] == '\ufeff' ? 1 : 0;
        text.unread(start, mark, length - mark);
        return new String(start, mark, length - mark);
    }

    boolean isJson() {
        return lines instanceof JsonLines;
    }

    @Override
    public @Nullable BatchLine next() throws IOException {
        if (routesInOneLine > 1) {
            throw joined();
        }
        BatchLine question = lines.next();
        hasQuestion |= question != null;
        // A comment or a header has swallowed the only route.
        if (!hasQuestion && routesInOneLine > 0) {
            throw joined();
        }
        if (question == null && form != null) {
            form.requireEnd();
        }
        return question;
    }

    private static Problem joined() {
        return Problem.of(
                400,
                "The body has no line ends, so its lines have run together. curl -d drops them: use --data-binary @file.");
    }

    @Override
    public int number() {
        return Math.max(1, lines.number());
    }
}
