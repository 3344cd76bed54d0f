package dev.factorial.web.input;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes from {@code start} up to, but not including, {@code end}. */
public record ByteRange(long start, long end) {
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*+(\\d*+)-(\\d*+)\\s*+");

    /**
     * Reads a {@code Range} header. Empty means that the whole body is sent, as RFC 9110 allows for several ranges and
     * for a header that is not understood. A range that lies past the end has no bytes.
     */
    public static Optional<ByteRange> parse(String header, long length) {
        Matcher range = ONE_RANGE.matcher(header);
        if (!range.matches() || (range.group(1) + range.group(2)).isEmpty()) {
            return Optional.empty();
        }
        if (range.group(1).isEmpty()) {
            return Optional.of(new ByteRange(length - atMost(length, range.group(2)), length));
        }
        long first = atMost(length, range.group(1));
        long last = range.group(2).isEmpty() ? length : atMost(length, range.group(2));
        return last < first ? Optional.empty() : Optional.of(new ByteRange(first, Math.min(length, last + 1)));
    }

    private static long atMost(long limit, String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(limit)).longValueExact();
    }

    public boolean isSatisfiable() {
        return start < end;
    }

    public String contentRange(long length) {
        return "bytes " + start + "-" + (end - 1) + "/" + length;
    }
}
