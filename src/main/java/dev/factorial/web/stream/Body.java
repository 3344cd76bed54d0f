package dev.factorial.web.stream;

import java.io.IOException;
import java.io.OutputStream;

/** A response's content, made piece by piece as the client takes it. */
public interface Body extends AutoCloseable {
    /** The length in bytes; or, if that is more than {@code ofInterest}, any number above it. */
    long length(long ofInterest);

    /** Fills the buffer, or nearly, with the next bytes, and says how many: 0 at the end. */
    int read(byte[] buffer);

    /** Writes the rest to a stream, which may block. */
    default void writeTo(OutputStream out) throws IOException {
        byte[] buffer = Transfer.buffer();
        for (int count = read(buffer); count > 0; count = read(buffer)) {
            out.write(buffer, 0, count);
        }
    }

    @Override
    default void close() {}
}
