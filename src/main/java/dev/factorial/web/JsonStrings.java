package dev.factorial.web;

import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjIntConsumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.async.ByteArrayFeeder;
import tools.jackson.core.json.JsonFactory;

/** Reads a JSON array of strings that comes in pieces. It keeps at most one string. */
final class JsonStrings {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(LineSplitter.MAX_LINE_LENGTH)
                    .build())
            .build();

    private final JsonParser parser = JSON.createNonBlockingByteArrayParser(ObjectReadContext.empty());
    private final ObjIntConsumer<String> strings;
    private int count;
    private boolean hasBegun;
    private boolean hasEnded;

    /** The consumer gets each string and its place in the array, from 1. */
    JsonStrings(ObjIntConsumer<String> strings) {
        this.strings = strings;
    }

    void accept(String text, boolean isLast) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayFeeder feeder = (ByteArrayFeeder) parser.nonBlockingInputFeeder();
        try {
            feeder.feedInput(bytes, 0, bytes.length);
            if (isLast) {
                feeder.endOfInput();
            }
            for (JsonToken token = parser.nextToken();
                    token != null && (isLast || token != JsonToken.NOT_AVAILABLE);
                    token = parser.nextToken()) {
                take(token);
            }
        } catch (JacksonException malformed) {
            throw refusal();
        }
        if (isLast && !hasEnded) {
            throw refusal();
        }
    }

    private void take(JsonToken token) {
        if (!hasBegun && token == JsonToken.START_ARRAY) {
            hasBegun = true;
        } else if (hasBegun && !hasEnded && token == JsonToken.VALUE_STRING) {
            strings.accept(LineSplitter.stripped(parser.getString()), count + 1);
            count++;
        } else if (token == JsonToken.END_ARRAY) {
            hasEnded = true;
        } else if (token != JsonToken.NOT_AVAILABLE) {
            throw refusal();
        }
    }

    private Problem refusal() {
        return Problem.of(
                        400,
                        "A JSON body must be one array of routes, each a string of at most "
                                + LineSplitter.MAX_LINE_LENGTH
                                + " characters, such as [\"/factorial/10\"]. For lines, send another Content-Type.")
                .withLine(count + 1);
    }
}
