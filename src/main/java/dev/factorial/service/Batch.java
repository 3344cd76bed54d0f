package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.service.Refusal.Reason;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Collects many questions for one computation. Each is checked and priced as it is added, and kept in a few bytes. The
 * price counts on no table that the service has, since that may be gone by the time the batch runs.
 *
 * <p>It is for one thread at a time, and of no more use after a {@link Refusal} or {@link #plan}.
 */
public final class Batch {
    /** The most bytes that all answers may have together. */
    public static final int MAX_ANSWER_BYTES = 16 << 20;

    private static final String SUBJECT = "The batch";

    private static final double COST_OF_A_LINE = 500;

    /** Reading and planning a short one. */
    private static final double COST_OF_A_FORMULA = 20_000;

    /** A thread takes about this much work at a time. A dearer question has loops of its own to share. */
    private static final double COST_OF_A_PART = 1e8;

    private final Settings settings;
    private final HeapPlan heap;
    private final Limits limits;
    private final FormulaPlanner formulas;
    private final List<PackedQuestions> parts = new ArrayList<>();
    private final BatchModuli moduli;
    private Expression first = MathFunction.FACTORIAL.of(0);
    private int count;
    private long packedBytes;
    private long answerBytes;
    private long answerFootprint;
    private long tableBytes;
    private long workBytes;
    private int threads;
    private double cost;
    private double costOfPlanning;
    private double costOfLastPart;

    Batch(Settings settings, HeapPlan heap, Limits limits, FormulaPlanner formulas, ModulusCache cache) {
        this.formulas = formulas;
        this.moduli = new BatchModuli(cache);
        this.settings = settings;
        this.heap = heap;
        this.limits = limits;
        this.threads = settings.threadCount();
    }

    /** Throws a {@link Refusal} if the question alone would be refused, or if the batch is too much with it. */
    public void add(Question question) {
        add(question, Turn.UNLIMITED);
    }

    /** The same, within a turn. If that stops it, the question may be added again in the next. */
    public void add(BatchLine line, Turn turn) {
        if (line instanceof Question question) {
            LinePlan plan = planOf(question, turn);
            first = count == 0 ? question.expression() : first;
            add(line, plan, 0);
        } else if (line instanceof BatchLine.OfFormula formula) {
            addFormula(formula, turn);
        } else {
            add(line, TextWork.known(((BatchLine.Known) line).text()), 0);
        }
    }

    /**
     * While the batch may still be small, planning finishes the cheap formulas, and their answers are kept. A formula that
     * it has not finished may cost more than its price, and so is never run as small work.
     */
    private void addFormula(BatchLine.OfFormula formula, Turn turn) {
        double[] planning = {COST_OF_A_FORMULA};
        turn.allow(COST_OF_A_FORMULA);
        boolean mayFinish = answerBytes < HeapPlan.ALWAYS_SERVED_BYTES / 2;
        FormulaPlan plan = formulas.plan(formula.inquiry(), heap.budgetForLarge() / 2, mayFinish, step -> {
            turn.allow(step);
            planning[0] += step;
        });
        costOfPlanning += planning[0];
        Optional<Result.OfFormula> known = plan.known();
        if (known.isPresent()) {
            ByteBuffer text = ByteBuffer.allocate(Math.toIntExact(known.get().length()));
            known.get().writeTo(text);
            add(new BatchLine.Known(formula.label() + new String(text.array(), StandardCharsets.US_ASCII)), turn);
        } else {
            cost = Math.max(cost, WorkPlan.SMALL_COST) + planning[0];
            costOfLastPart += planning[0];
            add(formula, plan, formula.label().length());
        }
    }

    private void add(BatchLine question, LinePlan line, int labelBytes) {
        long lineBytes = labelBytes + line.textBytes() + 1;
        long lineWork = line.within(heap.budgetForLarge() / 2, threads).bytes();
        cost += COST_OF_A_LINE + line.cost();
        threads = Math.min(threads, line.mostThreads());
        workBytes = Math.max(workBytes, lineWork);
        answerBytes += lineBytes;
        requireAnswersAndTime();
        count++;
        pack(question, line.cost(), (int) lineBytes, lineWork);
        BatchWork.Price price = price();
        if (!price.isSmall() && price.bytes() > heap.budgetForLarge()) {
            throw limits.notEnoughHeap("With this line, the batch", price.bytes(), "");
        }
    }

    /** How many questions it has. */
    public int size() {
        return count;
    }

    /** The heap that it holds now, and until it has been answered. This is not part of its plan's estimate. */
    public long bytes() {
        return packedBytes + moduli.ownBytes();
    }

    /** Its result is {@link Lease#lines}. It runs once. */
    public WorkPlan plan() {
        return work();
    }

    /** @deprecated Use {@link #plan}. */
    @Deprecated
    public BatchJob job() {
        return new BatchJob(work());
    }

    private BatchWork work() {
        return new BatchWork(first, parts, count, moduli, formulas, price());
    }

    private BatchWork.Price price() {
        return new BatchWork.Price(cost, threads, workBytes, tableBytes, answerFootprint);
    }

    private LinePlan planOf(Question question, Turn turn) {
        allow(PlanningCost.ofValue(question.expression()), turn);
        long tablesBefore = moduli.tableBytes(question.operand());
        LinePlan line = limits.admit(question, m -> plannerFor(question, m, turn));
        tableBytes += moduli.tableBytes(question.operand()) - tablesBefore;
        return line;
    }

    /** A line is planned now, by one thread, and again when it is answered. */
    private Runnable allow(double planning, Turn turn) {
        Runnable checkpoint = turn.allow(planning);
        costOfPlanning += planning;
        cost += planning;
        costOfLastPart += planning;
        return checkpoint;
    }

    private RemainderPlanner plannerFor(Question question, BigInteger m, Turn turn) {
        FactoredModulus modulus = factored(m, turn);
        if (question.view() == View.REMAINDER) {
            allow(PlanningCost.ofRemainder(question.expression(), modulus.factoring()), turn);
        }
        // Some of the budget is left for the answers.
        long room = heap.budgetForLarge() - Math.min(MAX_ANSWER_BYTES, heap.budgetForLarge() / 4) - tableBytes;
        return limits.planner(modulus, room, moduli.get(m) != null && workBytes <= room - room / 4);
    }

    private FactoredModulus factored(BigInteger number, Turn turn) {
        FactoredModulus modulus = moduli.get(number);
        if (modulus == null) {
            turn.allow(PlanningCost.ofFactoring(number));
            modulus = FactoredModulus.of(number);
            // One that is not kept is factored again when it is needed.
            cost += modulus.factoring().cost() * (moduli.keep(modulus) ? 1 : 2);
        }
        return modulus;
    }

    private void requireAnswersAndTime() {
        if (answerBytes > MAX_ANSWER_BYTES) {
            throw Refusal.tooLarge(
                    SUBJECT,
                    "With this line, the answers may pass 16 MB together. Split the batch, and ask for a long value alone.",
                    BigInteger.valueOf(MAX_ANSWER_BYTES));
        }
        long millis = settings.deadline().toMillis();
        if ((costOfPlanning + cost / threads) / WorkPlan.COST_OF_A_SECOND * 1000 > (double) millis) {
            throw new Refusal(
                    Reason.N_TOO_LARGE,
                    SUBJECT,
                    String.format(
                            Locale.ROOT,
                            "With this line, the batch would take longer than factorial.deadline, %d ms. Split it.",
                            millis),
                    null);
        }
    }

    private void pack(BatchLine question, double lineCost, int lineBytes, long lineWork) {
        if (parts.isEmpty() || parts.get(parts.size() - 1).isFull() || costOfLastPart > COST_OF_A_PART) {
            parts.add(new PackedQuestions());
            costOfLastPart = 0;
            account(1);
        }
        costOfLastPart += lineCost;
        account(-1);
        parts.get(parts.size() - 1).add(question, lineBytes, lineWork == 0 && lineCost <= COST_OF_A_PART);
        account(1);
    }

    /** Adds the last part's bytes to the sums, or takes them away. */
    private void account(int sign) {
        PackedQuestions last = parts.get(parts.size() - 1);
        packedBytes += sign * last.bytes();
        answerFootprint += sign * AnswerLines.footprintOfPart(last.answerBytes());
    }
}
