package dev.factorial.web.stream;

/** Takes a request's body, piece by piece. */
public interface Receiver {
    /** The count is −1 at the end. Says whether it wants more; if not, the rest is thrown away. */
    boolean take(byte[] piece, int count);
}
