package dev.factorial.web.answer;

import dev.factorial.web.stream.Reply;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a handler returns: a reply, the work that will make one, or a reader of the body. {@link Responder} does the rest. */
@Hidden
public sealed interface Answer {
    record Ready(Reply reply) implements Answer {}

    /** Long work counts among the large requests, and is withdrawn if its client leaves. */
    record Pending<T>(boolean isLong, Supplier<CompletableFuture<T>> work, Function<T, Reply> reply)
            implements Answer {}

    /** Takes the request's body as it arrives. Any method may throw a problem or a refusal, which is then the answer. */
    non-sealed interface Upload extends Answer {
        void accept(byte[] piece, int count);

        /** The heap that it holds for what it has taken. */
        long heldBytes();

        /** Gives it the means to reserve {@link #heldBytes} again, if they grow after the end. That may be refused too. */
        default void onGrowth(Runnable reservation) {}

        /** What to do now that the body is complete. */
        Answer end();
    }

    /** Waits on the calling thread, so it is only for the tiniest work. */
    default Reply join() {
        return join(asPending());
    }

    /** For a reply or work, not for an upload. */
    default Pending<?> asPending() {
        return this instanceof Ready ready
                ? new Pending<>(false, () -> CompletableFuture.completedFuture(ready.reply()), Function.identity())
                : (Pending<?>) this;
    }

    private static <T> Reply join(Pending<T> pending) {
        return pending.work().get().thenApply(pending.reply()).join();
    }
}
