package dev.factorial.web.stream;

/** A response's content, made piece by piece as the client takes it. */
public interface Body extends AutoCloseable {
    /** The length in bytes; or, if that is more than {@code ofInterest}, any number above it. */
    long length(long ofInterest);

    /** Fills the buffer, or nearly, with the next bytes, and says how many: 0 at the end. */
    int read(byte[] buffer);

    @Override
    default void close() {}
}
