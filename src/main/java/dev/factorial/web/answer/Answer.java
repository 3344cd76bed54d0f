package dev.factorial.web.answer;

import dev.factorial.web.stream.Reply;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a handler returns: a reply, or the work that will make one. {@link Responder} sends either. */
@Hidden
public sealed interface Answer {
    record Ready(Reply reply) implements Answer {}

    /** Long work counts among the large requests, and is withdrawn if its client leaves. */
    record Pending<T>(boolean isLong, Supplier<CompletableFuture<T>> work, Function<T, Reply> reply)
            implements Answer {}

    /** Waits on the calling thread, so it is only for the tiniest work. */
    default Reply join() {
        return this instanceof Pending<?> pending ? join(pending) : ((Ready) this).reply();
    }

    private static <T> Reply join(Pending<T> pending) {
        return pending.work().get().thenApply(pending.reply()).join();
    }
}
