package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.service.Refusal.Reason;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Collects many questions for one computation. Each is checked and priced as it is added, and kept in a few bytes. The
 * price counts on no table that the service has, since that may be gone by the time the batch runs.
 *
 * <p>It is for one thread at a time, and of no more use after a {@link Refusal} or {@link #job}.
 */
public final class Batch {
    /** The most bytes that all answers may have together. */
    public static final int MAX_ANSWER_BYTES = 16 << 20;

    private static final String SUBJECT = "The batch";

    // In the units of RemainderPlan.cost, of which one thread does about this many in a second.
    private static final double COST_OF_A_SECOND = 1e9;
    private static final double COST_OF_A_LINE = 500;
    private static final double COST_OF_A_QUOTIENT = 30;
    private static final double COST_OF_A_VALUE = 10_000;

    /** A thread takes about this much work at a time. A dearer question has loops of its own to share. */
    private static final double COST_OF_A_PART = 1e8;

    /** For each unit of a value's natural logarithm, and each factor: between a factorial's and a sparse binomial's. */
    private static final double COST_OF_LENGTH = 10;

    private final Settings settings;
    private final HeapPlan heap;
    private final Limits limits;
    private final List<PackedQuestions> parts = new ArrayList<>();
    private final BatchModuli moduli = new BatchModuli();
    private Expression first = MathFunction.FACTORIAL.of(0);
    private int count;
    private long packedBytes;
    private long answerBytes;
    private long answerFootprint;
    private long tableBytes;
    private long workBytes;
    private int threads;
    private double cost;
    private double costOfLastPart;

    /** What one question takes. */
    private record Price(double cost, int threads, long workBytes, long answerBytes) {}

    Batch(Settings settings, HeapPlan heap, Limits limits) {
        this.settings = settings;
        this.heap = heap;
        this.limits = limits;
        this.threads = settings.threadCount();
    }

    /** Throws a {@link Refusal} if the question alone would be refused, or if the batch is too much with it. */
    public void add(Question question) {
        Price price = priceOf(question);
        cost += COST_OF_A_LINE + price.cost();
        threads = Math.min(threads, price.threads());
        workBytes = Math.max(workBytes, price.workBytes());
        answerBytes += price.answerBytes();
        requireAnswersAndTime();
        if (count++ == 0) {
            first = question.expression();
        }
        pack(question, price);
        long needed = Estimate.withScratch(workBytes + tableBytes + answerFootprint);
        if (!isSmall() && needed > heap.budgetForLarge()) {
            throw limits.notEnoughHeap("With this line, the batch", needed, "");
        }
    }

    /** How many questions it has. */
    public int size() {
        return count;
    }

    /** The heap that it holds now, and until its job has run. This is not part of the job's estimate. */
    public long bytes() {
        return packedBytes + moduli.ownBytes();
    }

    /** For {@link FactorialService#compute(Job)}, or {@link FactorialService#computeHere}. */
    public BatchJob job() {
        return new BatchJob(
                first,
                parts,
                count,
                moduli,
                new BatchJob.Price(isSmall(), threads, workBytes, tableBytes, answerFootprint));
    }

    private boolean isSmall() {
        return cost <= RemainderJob.SMALL_COST && answerFootprint <= HeapPlan.ALWAYS_SERVED_BYTES / 2;
    }

    private Price priceOf(Question question) {
        Expression expression = question.expression();
        if (question instanceof Question.Remainder remainder) {
            limits.requireRemainder(expression, remainder.m());
            return priceOfRemainder(expression, factored(remainder.m()));
        }
        if (question instanceof Question.Exponent exponent) {
            limits.requireExponent(expression, exponent.b());
            double steps = (double) factored(exponent.b()).factoring().primes().size()
                    * expression.arguments().stream()
                            .mapToInt(BigInteger::bitLength)
                            .sum();
            return new Price(
                    COST_OF_A_QUOTIENT * steps, threads, 0, lineBytes(expression.logarithmBound() / Math.log(2)));
        }
        ValueJob job = limits.admit(expression, 10, Algorithm.AUTO);
        double logarithm = Math.max(0, expression.logarithmBound());
        return new Price(
                COST_OF_A_VALUE
                        + COST_OF_LENGTH * (logarithm + expression.factorCount().doubleValue()),
                threads,
                Estimate.within(heap.budgetForLarge() / 2, job, threads).bytes(),
                (long) (logarithm / Math.log(10)) + 3 + expression.sign().length());
    }

    private Price priceOfRemainder(Expression expression, FactoredModulus modulus) {
        long tablesBefore = modulus.tableBytes();
        // Some of the budget is left for the answers.
        long room = heap.budgetForLarge() - Math.min(MAX_ANSWER_BYTES, heap.budgetForLarge() / 4) - tableBytes;
        boolean mayAddTables = moduli.get(modulus.value()) != null && workBytes <= room - room / 4;
        RemainderJob job = limits.admitRemainder(expression, modulus, room, mayAddTables);
        tableBytes += modulus.tableBytes() - tablesBefore;
        return new Price(
                job.cost(),
                job.threads(),
                job.bytes(),
                lineBytes(modulus.value().doubleValue()));
    }

    private FactoredModulus factored(BigInteger number) {
        FactoredModulus modulus = moduli.get(number);
        if (modulus == null) {
            modulus = FactoredModulus.of(number);
            // One that is not kept is factored again when it is needed.
            cost += modulus.factoring().cost() * (moduli.keep(modulus) ? 1 : 2);
        }
        return modulus;
    }

    /** Enough for a number up to this one, and a newline. */
    private static long lineBytes(double most) {
        return (long) Math.log10(Math.abs(most) * 1.000001 + 1) + 2;
    }

    private void requireAnswersAndTime() {
        if (answerBytes > MAX_ANSWER_BYTES) {
            throw Refusal.tooLarge(
                    SUBJECT,
                    "With this line, the answers may pass 16 MB together. Split the batch, and ask for a long value alone.",
                    BigInteger.valueOf(MAX_ANSWER_BYTES));
        }
        long millis = settings.deadline().toMillis();
        if (cost / threads / COST_OF_A_SECOND * 1000 > (double) millis) {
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

    private void pack(Question question, Price price) {
        if (parts.isEmpty() || parts.get(parts.size() - 1).isFull() || costOfLastPart > COST_OF_A_PART) {
            parts.add(new PackedQuestions());
            costOfLastPart = 0;
            account(1);
        }
        costOfLastPart += price.cost();
        boolean isLight = price.workBytes() == 0 && price.cost() <= COST_OF_A_PART;
        account(-1);
        parts.get(parts.size() - 1).add(question, (int) price.answerBytes(), isLight);
        account(1);
    }

    /** Adds the last part's bytes to the sums, or takes them away. */
    private void account(int sign) {
        PackedQuestions last = parts.get(parts.size() - 1);
        packedBytes += sign * last.bytes();
        answerFootprint += sign * AnswerLines.footprintOfPart(last.answerBytes());
    }
}
