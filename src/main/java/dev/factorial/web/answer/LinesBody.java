package dev.factorial.web.answer;

import dev.factorial.service.AnswerLines;
import dev.factorial.service.Lease;
import dev.factorial.web.stream.Body;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** A batch's answers, as lines or as a JSON array of strings. Closing it ends the lease. */
final class LinesBody implements Body {
    /** A line's end becomes this many bytes of JSON: a quote, a comma and a quote. */
    private static final int BETWEEN_STRINGS = 3;

    private final Lease lease;
    private final Format format;
    private final InputStream text;
    private int linesLeft;
    private boolean hasBegun;

    LinesBody(Lease lease, Format format) {
        this.lease = lease;
        this.format = format;
        this.text = lease.lines().open();
        this.linesLeft = lease.lines().count();
    }

    @Override
    public long length(long ofInterest) {
        AnswerLines lines = lease.lines();
        return format != Format.JSON
                ? lines.length()
                : Math.max("[]".length(), lines.length() + lines.quotes() + 2L * lines.count() + 1);
    }

    @Override
    public int read(byte[] buffer) {
        try {
            return format != Format.JSON ? text.readNBytes(buffer, 0, buffer.length) : readJson(buffer);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private int readJson(byte[] buffer) throws IOException {
        ByteBuffer json = ByteBuffer.wrap(buffer);
        if (!hasBegun) {
            hasBegun = true;
            json.put((byte) '[').put((byte) (linesLeft == 0 ? ']' : '"'));
        }
        for (byte next : text.readNBytes(json.remaining() / BETWEEN_STRINGS)) {
            if (next == '"') {
                json.put((byte) '\\').put(next);
            } else if (next != '\n') {
                json.put(next);
            } else if (--linesLeft > 0) {
                json.put((byte) '"').put((byte) ',').put((byte) '"');
            } else {
                json.put((byte) '"').put((byte) ']');
            }
        }
        return json.position();
    }

    @Override
    public void close() {
        lease.close();
    }
}
