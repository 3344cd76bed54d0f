package dev.factorial.web.answer;

import dev.factorial.arithmetic.Printed;
import dev.factorial.service.Lease;
import dev.factorial.web.input.ByteRange;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * How one request wants its value: the form, the part, and whether as a file.
 *
 * @param fileName without its extension; null unless it is a download
 */
record ValueAnswer(
        Representation representation,
        Optional<String> rangeHeader,
        @Nullable String fileName) {
    Reply head(DigitsEnvelope envelope) {
        Map<String, String> headers = headers(OptionalLong.of(envelope.digits()));
        if (!representation.isGzipped()) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(envelope.length()));
        }
        return new Reply(200, headers, BytesBody.empty());
    }

    void refuseRangePastTheEnd(DigitsEnvelope envelope) {
        range(envelope.length());
    }

    /** The digits are counted only for a whole number. */
    Reply reply(Lease lease, List<Printed> parts, OptionalLong digits) {
        long length = 0;
        for (Printed part : parts) {
            length += part.length();
        }
        Optional<ByteRange> range = range(length);
        Map<String, String> headers = headers(digits);
        if (range.isPresent()) {
            headers.put(HttpHeaders.CONTENT_RANGE, range.get().contentRange(length));
        } else if (fileName != null) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(length));
        }
        Body body = new PrintedBody(lease, parts, range.orElse(new ByteRange(0, length)));
        return new Reply(
                range.isPresent() ? 206 : 200, headers, representation.isGzipped() ? GzipBody.ofDigits(body) : body);
    }

    private Optional<ByteRange> range(long length) {
        Optional<ByteRange> range = rangeHeader.flatMap(header -> ByteRange.parse(header, length));
        if (range.isPresent() && !range.get().isSatisfiable()) {
            throw Problem.of(416, "The range is past the end. The body has bytes 0 to " + (length - 1) + ".")
                    .withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + length);
        }
        return range;
    }

    private Map<String, String> headers(OptionalLong digits) {
        Map<String, String> headers = representation.headers();
        digits.ifPresent(count -> headers.put("Digit-Count", Long.toString(count)));
        headers.put(HttpHeaders.ACCEPT_RANGES, representation.format() == Format.TEXT ? "bytes" : "none");
        if (fileName != null) {
            headers.put(HttpHeaders.CONTENT_DISPOSITION, representation.attachment(fileName));
        }
        return headers;
    }
}
