package dev.factorial.service;

import dev.factorial.function.Expression;
import java.util.List;

/** The questions of a {@link Batch}, as one computation. Its result is {@link Lease#lines}. It runs once. */
public final class BatchJob implements Job {
    private final Expression first;
    private final List<PackedQuestions> parts;
    private final int count;
    private final BatchModuli moduli;
    private final Price price;

    /**
     * @param workBytes the most that one question takes while it is answered
     */
    record Price(boolean isSmall, int threads, long workBytes, long tableBytes, long answerBytes) {}

    BatchJob(Expression first, List<PackedQuestions> parts, int count, BatchModuli moduli, Price price) {
        this.first = first;
        this.parts = parts;
        this.count = count;
        this.moduli = moduli;
        this.price = price;
    }

    /** The first question's, or 0! if there is none. */
    @Override
    public Expression expression() {
        return first;
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public boolean isSmall() {
        return price.isSmall();
    }

    List<PackedQuestions> parts() {
        return parts;
    }

    int count() {
        return count;
    }

    BatchModuli moduli() {
        return moduli;
    }

    Price price() {
        return price;
    }

    @Override
    public String toString() {
        return "A batch of " + count + " questions";
    }
}
