package dev.factorial.web;

import dev.factorial.service.BatchLine;
import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.problem.Problem;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** A JSON array of strings. Each must be a question, so that the answers keep their places. */
final class JsonLines implements BatchLines {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(LineSplitter.MAX_LINE_LENGTH)
                    .build())
            .build();

    private final JsonParser parser;
    private final LineReader reader;
    private int number;

    JsonLines(Reader text, LineReader reader) {
        this.parser = JSON.createParser(ObjectReadContext.empty(), text);
        this.reader = reader;
    }

    @Override
    public @Nullable BatchLine next() {
        try {
            boolean isInArray = number++ > 0 || parser.nextToken() == JsonToken.START_ARRAY;
            JsonToken token = isInArray ? parser.nextToken() : null;
            if (token == JsonToken.VALUE_STRING) {
                return reader.question(LineReader.bare(parser.getString()));
            }
            if (token != JsonToken.END_ARRAY || parser.nextToken() != null) {
                throw notAnArray();
            }
            parser.close();
            return null;
        } catch (JacksonException malformed) {
            throw notAnArray();
        }
    }

    @Override
    public int number() {
        return number;
    }

    private static Problem notAnArray() {
        return Problem.of(
                400,
                "A JSON body must be one array of routes, each a string of at most " + LineSplitter.MAX_LINE_LENGTH
                        + " characters, such as [\"/factorial/10\"]. For lines, send no brackets and another Content-Type.");
    }
}
