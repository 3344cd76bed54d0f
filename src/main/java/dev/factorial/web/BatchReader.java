package dev.factorial.web;

import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.service.Batch;
import dev.factorial.service.BatchLine;
import dev.factorial.service.Refusal;
import dev.factorial.service.Turn;
import dev.factorial.service.WorkPlan;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.answer.Planner;
import dev.factorial.web.input.HeldUpload;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects a batch's body, and then reads, checks and prices its lines in turns. So a batch for which there is no room is
 * refused before any work is done on it, and a slow upload does not count against the deadline.
 */
final class BatchReader implements Answer.Upload {
    static final int MAX_LINES = 200_000;
    static final int MAX_BYTES = 16 << 20;

    private final HeldUpload body = new HeldUpload();
    private final String contentType;
    private final LineReader reader;
    private final Batch batch;
    private final Planner planner;
    private final BiFunction<WorkPlan, Boolean, Answer> answer;
    private Runnable reserve = () -> {};

    /** That of the present turn. */
    private Runnable checkpoint = () -> {};

    private @Nullable BatchFile file;

    /** Read, but not yet added. */
    private @Nullable BatchLine pending;

    /** @param answer takes the plan, and whether the body was JSON */
    BatchReader(
            String contentType,
            LineReader reader,
            Batch batch,
            Planner planner,
            BiFunction<WorkPlan, Boolean, Answer> answer) {
        this.contentType = contentType;
        this.reader = reader;
        this.batch = batch;
        this.planner = planner;
        this.answer = answer;
    }

    static void requireLength(long bytes) {
        if (bytes > MAX_BYTES) {
            throw tooLarge("16 MB", MAX_BYTES);
        }
    }

    private static Problem tooLarge(String most, int limit) {
        return Problem.of(ProblemType.BATCH_TOO_LARGE, "A batch may have at most " + most + ". Split it.")
                .withLimit(BigInteger.valueOf(limit));
    }

    @Override
    public void accept(byte[] piece, int count) {
        requireLength(body.length() + count);
        body.add(piece, count);
    }

    @Override
    public long heldBytes() {
        return body.heldBytes() + batch.bytes();
    }

    @Override
    public void onGrowth(Runnable reservation) {
        reserve = reservation;
    }

    @Override
    public Answer end() {
        return planner.inSteps(this::step);
    }

    private Optional<Answer> step(Turn turn) {
        try {
            BatchFile lines = open(turn);
            boolean hasEnded = addSome(lines, turn);
            reserve.run();
            return hasEnded ? Optional.of(answer.apply(batch.plan(), lines.isJson())) : Optional.empty();
        } catch (IOException cutShort) {
            throw FormFile.malformed();
        }
    }

    private BatchFile open(Turn turn) throws IOException {
        // If there is more than the start, that alone is too much for a request's thread.
        checkpoint = turn.allow(
                file == null ? Arguments.costOfReading(new String(body.start(), StandardCharsets.ISO_8859_1)) : 0);
        if (file == null) {
            file = new BatchFile(body.open(() -> checkpoint.run()), body.length(), contentType, reader);
        }
        return file;
    }

    /** True if all have been added. */
    private boolean addSome(BatchLines lines, Turn turn) throws IOException {
        try {
            do {
                pending = pending == null ? lines.next() : pending;
                if (pending == null) {
                    return true;
                }
                if (batch.size() == MAX_LINES) {
                    throw tooLarge("200,000 lines", MAX_LINES);
                }
                batch.add(pending, turn);
                pending = null;
            } while (!turn.isOver());
            return false;
        } catch (Problem problem) {
            throw problem.withLine(lines.number());
        } catch (Unreadable unreadable) {
            throw Problem.of(unreadable).withLine(lines.number());
        } catch (Refusal refusal) {
            throw Problem.of(refusal).withLine(lines.number());
        }
    }
}
