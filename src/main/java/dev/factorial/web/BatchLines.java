package dev.factorial.web;

import dev.factorial.service.BatchLine;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The questions of a batch's file, one after another. A mistake in the file is thrown as a problem. */
interface BatchLines {
    /** Null at the end. */
    @Nullable
    BatchLine next() throws IOException;

    /** The line, from 1, that the last question or problem is about. */
    int number();
}
