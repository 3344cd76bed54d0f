package dev.factorial.web;

import dev.factorial.service.Lease;
import dev.factorial.service.ValueJob;
import dev.factorial.web.input.ByteRange;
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
        Frame frame = frame(digits);
        Map<String, String> headers = headers(frame);
        if (!representation.isGzipped()) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(frame.length()));
        }
        return new Reply(200, headers, BytesBody.empty());
    }

    void refuseRangePastTheEnd() {
        if (rangeHeader.isPresent()) {
            job.digitCount().map(this::frame).ifPresent(this::range);
        }
    }

    Reply reply(Lease lease) {
        Frame frame = frame(lease.digits().count());
        Optional<ByteRange> range = range(frame);
        Map<String, String> headers = headers(frame);
        if (range.isPresent()) {
            headers.put(HttpHeaders.CONTENT_RANGE, range.get().contentRange(frame.length()));
        } else if (isDownload) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(frame.length()));
        }
        Body body = new DigitsBody(lease, frame, range.orElse(frame.whole()));
        return new Reply(
                range.isPresent() ? 206 : 200, headers, representation.isGzipped() ? GzipBody.ofDigits(body) : body);
    }

    private Frame frame(long digits) {
        return Frame.of(representation.format(), job, digits);
    }

    private Optional<ByteRange> range(Frame frame) {
        Optional<ByteRange> range = rangeHeader.flatMap(header -> ByteRange.parse(header, frame.length()));
        if (range.isPresent() && !range.get().isSatisfiable()) {
            throw Problem.of(416, "The range is past the end. The body has bytes 0 to " + (frame.length() - 1) + ".")
                    .withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + frame.length());
        }
        return range;
    }

    private Map<String, String> headers(Frame frame) {
        Map<String, String> headers = representation.headers();
        headers.put("Digit-Count", Long.toString(frame.digits()));
        headers.put(HttpHeaders.ACCEPT_RANGES, representation.format() == Format.TEXT ? "bytes" : "none");
        if (isDownload) {
            String name = job.expression().name() + (job.base() == 10 ? "" : "-base" + job.base());
            headers.put(
                    HttpHeaders.CONTENT_DISPOSITION,
                    "attachment; filename=\"" + name + "."
                            + representation.format().fileExtension() + "\"");
        }
        return headers;
    }
}
