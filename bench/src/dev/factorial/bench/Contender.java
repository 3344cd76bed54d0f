package dev.factorial.bench;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Something that turns work into text. */
@FunctionalInterface
interface Contender {
    /** The body is the digits and one newline. It is valid until the next run. */
    record Answer(double seconds, ByteBuffer body) {}

    Answer run(Work work) throws IOException, InterruptedException;
}
