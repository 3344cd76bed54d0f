package dev.factorial.service;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;
import static dev.factorial.service.Instance.result;
import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Examples;
import dev.factorial.testing.Oracle;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final int MOST_LINES = 200_000;
    private static final BigInteger LARGE_PRIME = BigInteger.valueOf(999_999_999_999_999_989L);

    private final Random random = new Random(18);

    @AutoClose
    private final Instance instance = new Instance(Instance.settings(2, 4, 32 * HeapPlan.MIB), 256 * HeapPlan.MIB);

    private static Question remainder(Expression expression, long m) {
        return new Question.Remainder(expression, BigInteger.valueOf(m));
    }

    private Batch batchOf(int count, IntFunction<Question> question) {
        Batch batch = instance.service.batch();
        IntStream.range(0, count).mapToObj(question).forEach(batch::add);
        return batch;
    }

    private List<String> answers(int count, IntFunction<Question> question) throws IOException {
        try (Lease lease =
                result(instance.service.compute(batchOf(count, question).plan()))) {
            String text = new String(lease.lines().open().readAllBytes(), US_ASCII);
            assertThat(text).hasSize((int) lease.lines().length());
            assertThat(lease.lines().count()).isEqualTo(count);
            return text.lines().toList();
        }
    }

    private Refusal refusalOf(int count, IntFunction<Question> question) {
        return catchThrowableOfType(Refusal.class, () -> batchOf(count, question));
    }

    /** The first 600 are remainders, so that some parts are light. There are more moduli than a batch keeps. */
    @Test
    void everyKindOfQuestionIsAnsweredInOrder() throws IOException {
        List<Question> questions = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int line = 0; line < 2000; line++) {
            MathFunction function = MathFunction.values()[random.nextInt(MathFunction.values().length)];
            int sign = function.signature().get(0).least().isEmpty() && random.nextBoolean() ? -1 : 1;
            Expression expression = Examples.of(function, sign * random.nextInt(1, 200), random.nextInt(1, 200));
            BigInteger value = Oracle.valueOf(expression);
            BigInteger number = new BigInteger(line % 2 == 0 ? 3 : random.nextInt(330), random).add(BigInteger.TWO);
            int kind = line < 600 ? 0 : random.nextInt(3);
            if (kind == 0) {
                questions.add(new Question.Remainder(expression, number));
                expected.add(value.mod(number).toString());
            } else if (kind == 1 && function.isProduct() && value.signum() != 0 && number.bitLength() < 60) {
                questions.add(new Question.Exponent(expression, number));
                expected.add(String.valueOf(Oracle.exponentOf(number, value)));
            } else {
                questions.add(new Question.Value(expression));
                expected.add(value.toString());
            }
        }

        assertThat(answers(questions.size(), questions::get)).isEqualTo(expected);
        assertThat(answers(0, questions::get)).isEmpty();
    }

    @Test
    void aLongValueAndADearRemainderFitBetweenOthers() throws IOException {
        List<Question> questions = List.of(
                new Question.Value(FACTORIAL.of(10)),
                new Question.Value(FACTORIAL.of(200_000)),
                new Question.Remainder(FACTORIAL.of(10_000_000_000L), LARGE_PRIME),
                new Question.Exponent(FACTORIAL.of(100), BigInteger.valueOf(12)));

        List<String> answers = answers(questions.size(), questions::get);

        assertThat(answers.get(1)).hasSize(973_351).startsWith("14202253454703144049");
        assertThat(List.of(answers.get(0), answers.get(2), answers.get(3)))
                .containsExactly("3628800", "753690524426571166", "48");
    }

    /** Library Checker's "Many Factorials". The oracle makes one pass, from whichever end is nearer. */
    @Test
    void manyFactorials() throws IOException {
        long p = 998_244_353;
        long reach = 30_000_000;
        long[] ns = random.longs(100_000, 0, p).toArray();
        ns[0] = 400_000_000;

        List<String> answers = answers(ns.length, line -> remainder(FACTORIAL.of(ns[line]), p));

        assertThat(answers.get(0)).isEqualTo("573994984");
        List<Integer> rising = IntStream.range(0, ns.length)
                .boxed()
                .sorted(Comparator.comparingLong(line -> ns[line]))
                .toList();
        long n = 0;
        long factorial = 1;
        for (int i = 0; i < ns.length; i++) {
            int line = rising.get(i);
            // Past the reach of one pass, every fiftieth answer must follow from the one before it.
            if (ns[line] > reach && i % 50 != 0) {
                n = ns[line];
                factorial = Long.parseLong(answers.get(line));
            }
            while (n < ns[line]) {
                factorial = factorial * ++n % 998_244_353;
            }
            assertThat(Long.parseLong(answers.get(line))).isEqualTo(factorial);
        }
    }

    /** Its "Binomial Coefficient". Every thousandth line has few factors, for the oracle; Pascal's rule ties the rest. */
    @ParameterizedTest
    @ValueSource(longs = {720_720, 524_288, 999_983})
    @Tag("soak")
    void binomialsOfHugeNumbersByOneSmallModulus(long m) throws IOException {
        int triples = MOST_LINES / 3;
        long[] ns = random.longs(triples, 1000, 1_000_000_000_000_000_000L).toArray();
        long[] ks = IntStream.range(0, triples)
                .mapToLong(i -> 1 + random.nextLong(i % 333 == 0 ? 200 : ns[i] - 1))
                .toArray();

        List<String> answers = answers(3 * triples, line -> {
            long n = ns[line / 3] - (line % 3 == 0 ? 0 : 1);
            return remainder(BINOMIAL.of(n, ks[line / 3] - (line % 3 == 2 ? 1 : 0)), m);
        });

        for (int i = 0; i < triples; i++) {
            long sum = Long.parseLong(answers.get(3 * i + 1)) + Long.parseLong(answers.get(3 * i + 2));
            assertThat(sum % m).isEqualTo(Long.parseLong(answers.get(3 * i)));
            if (i % 333 == 0) {
                assertThat(Oracle.valueOf(BINOMIAL.of(ns[i], ks[i])).mod(BigInteger.valueOf(m)))
                        .hasToString(answers.get(3 * i));
            }
        }
    }

    /** Its "Binomial Coefficient (Prime Mod)": C(n, k) · k! · (n − k)! = n!, by a plain table. */
    @Test
    void binomialsByOnePrime() throws IOException {
        long p = 1_073_741_789;
        int[] factorials = new int[10_000_000];
        factorials[0] = 1;
        for (int n = 1; n < factorials.length; n++) {
            factorials[n] = (int) ((long) factorials[n - 1] * n % 1_073_741_789);
        }
        int[] ns = random.ints(MOST_LINES, 0, factorials.length).toArray();
        int[] ks = IntStream.of(ns).map(n -> random.nextInt(n + 1)).toArray();

        List<String> answers = answers(MOST_LINES, line -> remainder(BINOMIAL.of(ns[line], ks[line]), p));

        for (int line = 0; line < MOST_LINES; line++) {
            long below = (long) factorials[ks[line]] * factorials[ns[line] - ks[line]] % p;
            assertThat(Long.parseLong(answers.get(line)) * below % p).isEqualTo(factorials[ns[line]]);
        }
    }

    @Test
    void aQuestionIsKeptInAFewBytes() {
        Batch batch = batchOf(MOST_LINES, line -> remainder(BINOMIAL.of(1L << 59, (1L << 58) + line), 999_983));

        assertThat(batch.size()).isEqualTo(MOST_LINES);
        assertThat(batch.bytes()).isBetween(16L * MOST_LINES, 25L * MOST_LINES);
    }

    @Test
    void aLineIsRefusedAsItWouldBeAlone() {
        Expression huge = FACTORIAL.of(100_000_000_000_000_000L);

        assertThat(refusalOf(1, line -> new Question.Value(huge))).hasMessageContaining("factorial.max-n");
        assertThat(refusalOf(1, line -> new Question.Remainder(huge, LARGE_PRIME)))
                .hasMessageContaining("n is too large for this m");
        assertThat(refusalOf(1, line -> new Question.Remainder(huge, BigInteger.TEN.pow(101)))
                        .subject())
                .contains("m");
        assertThat(refusalOf(1, line -> new Question.Exponent(BINOMIAL.of(2, 3), BigInteger.TWO))
                        .reason())
                .isEqualTo(Refusal.Reason.VALUE_IS_ZERO);
    }

    /** 1,000,000! has 5,565,709 digits. */
    @Test
    void answersMayHaveSixteenMegabytesTogether() {
        IntFunction<Question> million = line -> new Question.Value(FACTORIAL.of(1_000_000));
        try (Instance roomy = new Instance(Instance.settings(2, 4, 0), Instance.ROOMY_HEAP)) {
            Batch batch = roomy.service.batch();
            IntStream.range(0, 3).mapToObj(million).forEach(batch::add);

            assertThat(catchThrowableOfType(Refusal.class, () -> batch.add(million.apply(3))))
                    .hasMessageContaining("16 MB");
        }
    }

    @Test
    void workThatCannotMeetTheDeadlineIsRefusedAsItIsAdded() {
        Settings hasty = new Settings(100_000_000, null, 2, 4, Duration.ofSeconds(5));
        try (Instance other = new Instance(hasty, Instance.ROOMY_HEAP)) {
            Batch batch = other.service.batch();
            Refusal refusal = catchThrowableOfType(Refusal.class, () -> {
                for (long line = 0; line < 1000; line++) {
                    batch.add(new Question.Remainder(
                            PERMUTATIONS.of(100_000_000_000_000_000L + line, 1_000_000_000_000L), LARGE_PRIME));
                }
            });

            assertThat(refusal).hasMessageContaining("factorial.deadline");
            assertThat(batch.size()).isBetween(2, 100);
        }
    }

    @Test
    void itsAnswersStayInTheBudgetUntilTheyAreClosed() {
        Batch batch = batchOf(20_000, line -> new Question.Value(FACTORIAL.of(20)));
        try (Lease lease = result(instance.service.compute(batch.plan()))) {
            assertThat(instance.meter("memory.values.bytes"))
                    .isGreaterThanOrEqualTo(lease.lines().length());
        }
        assertThat(instance.meter("memory.values.bytes")).isZero();
        assertThat(instance.meter("memory.reserved.bytes")).isZero();
    }

    /** Left to run, it would take minutes. */
    @Test
    void aCancelledBatchStops() {
        Batch batch = batchOf(
                20_000,
                line -> new Question.Remainder(
                        PERMUTATIONS.of(100_000_000_000_000_000L + line, 1_000_000_000L), LARGE_PRIME));
        CompletableFuture<Lease> answers = instance.service.compute(batch.plan());
        eventually(() -> assertThat(instance.meter("memory.buffers.bytes")).isPositive());

        answers.cancel(false);

        eventually(() -> assertThat(instance.meter("memory.reserved.bytes")).isZero());
    }
}
