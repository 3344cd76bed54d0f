package dev.factorial.web.answer;

import dev.factorial.service.Lease;
import dev.factorial.service.ValueJob;
import dev.factorial.web.input.ByteRange;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpHeaders;

/** How one request wants its value: the form, the part, and whether as a file. */
record ValueAnswer(ValueJob job, Representation representation, Optional<String> rangeHeader, boolean isDownload) {
    Reply head(long digits) {
        DigitsEnvelope envelope = envelope(digits);
        Map<String, String> headers = headers(envelope);
        if (!representation.isGzipped()) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(envelope.length()));
        }
        return new Reply(200, headers, BytesBody.empty());
    }

    void refuseRangePastTheEnd() {
        if (rangeHeader.isPresent()) {
            job.digitCount().map(this::envelope).ifPresent(this::range);
        }
    }

    Reply reply(Lease lease) {
        DigitsEnvelope envelope = envelope(lease.digits().count());
        Optional<ByteRange> range = range(envelope);
        Map<String, String> headers = headers(envelope);
        if (range.isPresent()) {
            headers.put(HttpHeaders.CONTENT_RANGE, range.get().contentRange(envelope.length()));
        } else if (isDownload) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(envelope.length()));
        }
        Body body = new DigitsBody(lease, envelope, range.orElse(envelope.whole()));
        return new Reply(
                range.isPresent() ? 206 : 200, headers, representation.isGzipped() ? GzipBody.ofDigits(body) : body);
    }

    private DigitsEnvelope envelope(long digits) {
        return DigitsEnvelope.of(representation.format(), job, digits);
    }

    private Optional<ByteRange> range(DigitsEnvelope envelope) {
        Optional<ByteRange> range = rangeHeader.flatMap(header -> ByteRange.parse(header, envelope.length()));
        if (range.isPresent() && !range.get().isSatisfiable()) {
            throw Problem.of(416, "The range is past the end. The body has bytes 0 to " + (envelope.length() - 1) + ".")
                    .withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + envelope.length());
        }
        return range;
    }

    private Map<String, String> headers(DigitsEnvelope envelope) {
        Map<String, String> headers = representation.headers();
        headers.put("Digit-Count", Long.toString(envelope.digits()));
        headers.put(HttpHeaders.ACCEPT_RANGES, representation.format() == Format.TEXT ? "bytes" : "none");
        if (isDownload) {
            String name = job.expression().name() + (job.base() == 10 ? "" : "-base" + job.base());
            headers.put(
                    HttpHeaders.CONTENT_DISPOSITION,
                    "attachment; filename=\"" + name + "." + representation.format().fileExtension + "\"");
        }
        return headers;
    }
}
