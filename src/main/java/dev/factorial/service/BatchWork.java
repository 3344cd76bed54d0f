package dev.factorial.service;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The plan for a {@link Batch}. Its tables come first. Then threads share the parts whose questions are all light, and
 * the others follow one question at a time, each with the whole team and all the work memory.
 *
 * <p>A question is kept in a few bytes, where its plan would take hundreds. So the plan that priced it is made again.
 */
final class BatchWork extends WorkPlan {
    private final Expression first;
    private final List<PackedQuestions> parts;
    private final int count;
    private final BatchModuli moduli;
    private final Price price;

    /** @param workBytes the most that one question takes while it is answered */
    record Price(double cost, int threads, long workBytes, long tableBytes, long answerBytes) {
        boolean isSmall() {
            return cost <= SMALL_COST && answerBytes <= HeapPlan.ALWAYS_SERVED_BYTES / 2;
        }

        long bytes() {
            return Estimate.withScratch(workBytes + tableBytes + answerBytes);
        }
    }

    BatchWork(Expression first, List<PackedQuestions> parts, int count, BatchModuli moduli, Price price) {
        this.first = first;
        this.parts = parts;
        this.count = count;
        this.moduli = moduli;
        this.price = price;
    }

    /** The first question's, or 0! if there is none. */
    Expression first() {
        return first;
    }

    @Override
    public double cost() {
        return price.cost();
    }

    @Override
    public boolean isSmall() {
        return price.isSmall();
    }

    @Override
    long resultBytes() {
        return price.answerBytes();
    }

    @Override
    Estimate within(long budget, int threads) {
        return Estimate.outsideBuffers(Math.min(threads, price.threads()), price.bytes());
    }

    @Override
    Result run(Calculator calculator, Workspace workspace, Estimate estimate) {
        moduli.fillTables(workspace);
        ByteBuffer[] texts = new ByteBuffer[parts.size()];
        workspace.team().forEach(texts.length, (alone, part) -> {
            if (parts.get(part).isLight()) {
                texts[part] = answers(parts.get(part), 0, calculator, with(alone, workspace));
            }
        });
        for (int part = 0; part < texts.length; part++) {
            if (!parts.get(part).isLight()) {
                texts[part] = answers(parts.get(part), price.workBytes(), calculator, workspace);
            }
        }
        return new AnswerLines(List.of(texts), count);
    }

    private ByteBuffer answers(PackedQuestions questions, long workBytes, Calculator calculator, Workspace workspace) {
        ByteBuffer text = ByteBuffer.allocate(questions.answerBytes());
        Allowance allowance = new Allowance(workBytes, price.threads(), calculator.sieveReach());
        Team team = workspace.team();
        questions.forEach(question -> {
            team.checkCancelled();
            LinePlan line = LinePlan.of(question, m -> new RemainderPlanner(moduli.factored(m), allowance, false));
            Estimate estimate = line.within(workBytes, team.size());
            if (estimate.threads() == team.size()) {
                line.run(calculator, workspace, estimate).writeTo(text);
            } else {
                // A loop's step has a team of one.
                team.forEach(
                        1,
                        (alone, only) -> line.run(calculator, with(alone, workspace), estimate)
                                .writeTo(text));
            }
            text.put((byte) '\n');
        });
        return text;
    }

    private static Workspace with(Team team, Workspace workspace) {
        return new Workspace(team, workspace.products(), workspace.sieve());
    }

    @Override
    public String toString() {
        return "A batch of " + count + " questions";
    }
}
