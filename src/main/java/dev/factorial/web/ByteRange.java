package dev.factorial.web;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** The bytes from {@code start} up to, but not including, {@code end}. */
record ByteRange(long start, long end) {
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*+(\\d*+)-(\\d*+)\\s*+");

    /**
     * Reads a {@code Range} header. Empty means that the whole body is sent, as RFC 9110 allows for several ranges and
     * for a header that is not understood. Throws 416 if the range lies past the end.
     */
    static Optional<ByteRange> parse(String header, long length) {
        Matcher range = ONE_RANGE.matcher(header);
        if (!range.matches() || (range.group(1) + range.group(2)).isEmpty()) {
            return Optional.empty();
        }
        if (range.group(1).isEmpty()) {
            return satisfiable(length - atMost(length, range.group(2)), length, length);
        }
        long first = atMost(length, range.group(1));
        long last = range.group(2).isEmpty() ? length : atMost(length, range.group(2));
        return last < first ? Optional.empty() : satisfiable(first, Math.min(length, last + 1), length);
    }

    private static long atMost(long limit, String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(limit)).longValueExact();
    }

    private static Optional<ByteRange> satisfiable(long start, long end, long length) {
        if (start >= length) {
            throw Problem.of(416, "The range is past the end. The body has bytes 0 to " + (length - 1) + ".")
                    .withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + length);
        }
        return Optional.of(new ByteRange(start, end));
    }

    String contentRange(long length) {
        return "bytes " + start + "-" + (end - 1) + "/" + length;
    }
}
