package dev.factorial.service;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The plan for a {@link Batch}. Its tables come first. Then threads share the parts whose questions are all light, and
 * the others follow one question at a time, each with the whole team and all the work memory.
 *
 * <p>A question is kept in a few bytes, where its plan would take hundreds. So the plan that priced it is made again.
 */
final class BatchWork extends WorkPlan {
    /** The length of a range's value is only estimated. This much more than planned fits the scratch space. */
    private static final long MAX_UNPLANNED_BYTES = HeapPlan.MIB;

    private final Expression first;
    private final List<PackedQuestions> parts;
    private final int count;
    private final BatchModuli moduli;
    private final FormulaPlanner formulas;
    private final Price price;
    private final AtomicLong unplannedBytes = new AtomicLong();

    /** @param workBytes the most that one question takes while it is answered */
    record Price(double cost, int threads, long workBytes, long tableBytes, long answerBytes) {
        boolean isSmall() {
            return cost <= SMALL_COST && answerBytes <= HeapPlan.ALWAYS_SERVED_BYTES / 2;
        }

        long bytes() {
            return Estimate.withScratch(workBytes + tableBytes + answerBytes);
        }
    }

    BatchWork(
            Expression first,
            List<PackedQuestions> parts,
            int count,
            BatchModuli moduli,
            FormulaPlanner formulas,
            Price price) {
        this.formulas = formulas;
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
        ByteBuffer[] text = {ByteBuffer.allocate(questions.answerBytes())};
        Team team = workspace.team();
        questions.forEach(question -> {
            team.checkCancelled();
            LinePlan line = planOf(question, workBytes, calculator, team);
            Estimate estimate = line.within(workBytes, team.size());
            String label = question instanceof BatchLine.OfFormula formula ? formula.label() : "";
            if (estimate.threads() == team.size()) {
                text[0] = appended(text[0], label, line.run(calculator, workspace, estimate));
            } else {
                // A loop's step has a team of one.
                team.forEach(
                        1,
                        (alone, only) -> text[0] =
                                appended(text[0], label, line.run(calculator, with(alone, workspace), estimate)));
            }
        });
        return text[0];
    }

    private LinePlan planOf(BatchLine line, long workBytes, Calculator calculator, Team team) {
        if (line instanceof Question question) {
            Allowance allowance = new Allowance(workBytes, price.threads(), calculator.sieveReach());
            return LinePlan.of(question, m -> new RemainderPlanner(moduli.factored(m), allowance, false));
        }
        return line instanceof BatchLine.OfFormula formula
                ? formulas.plan(
                        formula.inquiry(), Estimate.withScratch(workBytes), false, cost -> team.checkCancelled())
                : TextWork.known(((BatchLine.Known) line).text());
    }

    private ByteBuffer appended(ByteBuffer text, String label, Result.Line answer) {
        long lacking = label.length() + answer.length() + 1 - text.remaining();
        if (lacking > 0 && unplannedBytes.addAndGet(lacking) > MAX_UNPLANNED_BYTES) {
            throw new Refusal(
                    Refusal.Reason.N_TOO_LARGE,
                    "The batch",
                    "The answers are far longer than they were expected to be. Ask for fewer at a time, or with digits.",
                    null);
        }
        ByteBuffer room = lacking <= 0
                ? text
                : ByteBuffer.allocate(text.capacity() + (int) lacking).put(text.flip());
        answer.writeTo(room.put(label.getBytes(StandardCharsets.US_ASCII)));
        return room.put((byte) '\n');
    }

    private static Workspace with(Team team, Workspace workspace) {
        return new Workspace(team, workspace.products(), workspace.sieve());
    }

    @Override
    public String toString() {
        return "A batch of " + count + " questions";
    }
}
