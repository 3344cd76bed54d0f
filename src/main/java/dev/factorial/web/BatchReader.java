package dev.factorial.web;

import dev.factorial.service.Batch;
import dev.factorial.service.Refusal;
import dev.factorial.service.WorkPlan;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.input.TextDecoder;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a batch's body as it arrives. Each line is checked and priced at once, and none of the text is kept. */
final class BatchReader implements Answer.Upload {
    static final int MAX_LINES = 200_000;
    static final int MAX_BYTES = 16 << 20;

    private final Batch batch;
    private final Function<WorkPlan, Answer> answer;
    private final TextDecoder decoder = new TextDecoder();
    private final LineSplitter lines = new LineSplitter(this::add);
    private final @Nullable JsonStrings json;
    private long bytes;

    BatchReader(Batch batch, boolean isJson, Function<WorkPlan, Answer> answer) {
        this.batch = batch;
        this.json = isJson ? new JsonStrings(this::add) : null;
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
        bytes += count;
        requireLength(bytes);
        read(decoder.decode(piece, count, false), false);
    }

    @Override
    public long heldBytes() {
        return batch.bytes();
    }

    @Override
    public Answer end() {
        read(decoder.decode(new byte[0], 0, true), true);
        return answer.apply(batch.plan());
    }

    private void read(String text, boolean isLast) {
        if (json != null) {
            json.accept(text, isLast);
        } else if (!lines.accept(text, isLast)) {
            throw Problem.of(
                            400,
                            "The line is longer than " + LineSplitter.MAX_LINE_LENGTH
                                    + " characters. Put one route on each line.")
                    .withLine(lines.lineNumber());
        }
    }

    private void add(String route, int line) {
        if (batch.size() == MAX_LINES) {
            throw tooLarge("200,000 lines", MAX_LINES).withLine(line);
        }
        try {
            batch.add(RouteReader.read(route));
        } catch (Problem problem) {
            throw problem.withLine(line);
        } catch (Refusal refusal) {
            throw Problem.of(refusal).withLine(line);
        }
    }
}
