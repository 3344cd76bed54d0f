package dev.factorial.service;

import dev.factorial.arithmetic.runtime.Jvm;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;

/** A batch's answers in order, as ASCII. Each ends in a newline. */
public final class AnswerLines implements Result {
    private static final int BYTES_OF_A_BUFFER = 64;

    /** Each holds its text before its position. */
    private final List<ByteBuffer> parts;

    private final int count;
    private final long quotes;

    AnswerLines(List<ByteBuffer> parts, int count) {
        this.parts = parts;
        this.count = count;
        this.quotes = parts.stream().mapToLong(AnswerLines::quotesIn).sum();
    }

    private static long quotesIn(ByteBuffer part) {
        byte[] text = part.array();
        int quotes = 0;
        for (int i = part.arrayOffset(), end = i + part.position(); i < end; i++) {
            quotes += text[i] == '"' ? 1 : 0;
        }
        return quotes;
    }

    /** How many double quotes there are. No other character but the newline needs an escape in JSON. */
    public long quotes() {
        return quotes;
    }

    /** The heap for a part of this capacity. */
    static long footprintOfPart(long capacity) {
        return BYTES_OF_A_BUFFER + Jvm.footprint(capacity);
    }

    /** How many lines there are. */
    public int count() {
        return count;
    }

    /** How many bytes there are. */
    public long length() {
        return parts.stream().mapToLong(ByteBuffer::position).sum();
    }

    /** The text from its start. Reading never blocks or fails. */
    public InputStream open() {
        return new SequenceInputStream(Collections.enumeration(parts.stream()
                .map(part -> new ByteArrayInputStream(part.array(), part.arrayOffset(), part.position()))
                .toList()));
    }

    @Override
    public long footprint() {
        return parts.stream()
                .mapToLong(part -> footprintOfPart(part.capacity()))
                .sum();
    }
}
