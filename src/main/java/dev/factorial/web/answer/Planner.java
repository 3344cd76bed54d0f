package dev.factorial.web.answer;

import dev.factorial.service.FactorialService;
import dev.factorial.service.Turn;
import dev.factorial.web.stream.Reply;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Reads and plans a request: on its own thread if that is tiny, and otherwise in {@linkplain Turn turns}. The planning
 * and the work that it decides on have one deadline, and both stop when the client leaves.
 */
@Component
public class Planner {
    private final FactorialService service;

    Planner(FactorialService service) {
        this.service = service;
    }

    /** The answer that the planning gives. What it throws is answered as if the handler had thrown it. */
    public Answer answer(Function<Turn, Answer> planning) {
        return inSteps(turn -> Optional.of(planning.apply(turn)));
    }

    /** Likewise, for planning that keeps its progress. The step is repeated until it gives an answer. */
    public Answer inSteps(Function<Turn, Optional<Answer>> step) {
        return service.tryHere(step).orElseGet(() -> new Answer.Pending<>(true, () -> queue(step), reply -> reply));
    }

    private CompletableFuture<Reply> queue(Function<Turn, Optional<Answer>> step) {
        CompletableFuture<Reply> outcome = new CompletableFuture<>();
        service.planInTurns(
                turn -> {
                    Optional<Answer> answer = step.apply(turn);
                    answer.ifPresent(planned -> start(planned.asPending(), outcome));
                    return answer.isPresent();
                },
                outcome);
        return outcome;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private static <T> void start(Answer.Pending<T> pending, CompletableFuture<Reply> outcome) {
        CompletableFuture<T> work = pending.work().get();
        work.whenComplete((result, failure) -> {
            try {
                if (failure != null) {
                    outcome.completeExceptionally(failure);
                    return;
                }
                Reply reply = pending.reply().apply(result);
                if (!outcome.complete(reply)) {
                    reply.body().close();
                }
            } catch (RuntimeException | Error unanswerable) {
                outcome.completeExceptionally(unanswerable);
            }
        });
        outcome.whenComplete((reply, failure) -> work.cancel(false));
    }
}
