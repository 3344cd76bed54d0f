package dev.factorial.web.stream;

import jakarta.servlet.AsyncContext;
import java.util.function.BooleanSupplier;

/** What carries one request: a whole connection under HTTP/1, or a stream of one under HTTP/2. */
interface Line {
    /** Whether an answer of this size can be written without any chance of blocking. */
    boolean surelyTakes(long bytes);

    /** Whether a slow reader may hold a thread, however the answer is written. */
    boolean mayHoldThread();

    /** Runs the task on one of the container's threads, where the request cannot be recycled under it. */
    void execute(AsyncContext context, Runnable task);

    /** Looks without blocking, unless the request has stopped waiting. False also when it is not a good moment. */
    boolean clientHasLeft(BooleanSupplier stillWaits);

    /** False if what the client sent ahead had to be dropped, so that the connection must end with this answer. */
    boolean hasAllInput();

    /** Has the container try to send what it holds, though the socket has not said that there is room. */
    void tryWriting();
}
