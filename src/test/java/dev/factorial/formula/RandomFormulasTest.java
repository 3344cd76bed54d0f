package dev.factorial.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.formula.syntax.Node;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.View;
import dev.factorial.testing.Oracle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every view of random formulas agrees with a naive evaluator. The sizes reach each kind of number in turn. */
class RandomFormulasTest {
    private static final List<Long> MODULI = List.of(1L, 2L, 7L, 360L, 1009L, 1L << 40, 1_000_000_007L, (1L << 61) - 1);

    @ParameterizedTest
    @CsvSource({"8, 3, 600", "120, 2, 300", "1400, 1, 120"})
    void agreeWithTheNaiveEvaluator(int size, int depth, int count) {
        compare(new RandomFormulas(new Random(size), size), depth, count);
    }

    @ParameterizedTest
    @Tag("soak")
    @CsvSource({"9, 4, 1000", "100, 3, 1200", "1200, 2, 300"})
    void agreeAtGreaterDepths(int size, int depth, int count) {
        compare(new RandomFormulas(new Random(Long.getLong("seed", size)), size), depth, count);
    }

    private static void compare(RandomFormulas formulas, int depth, int count) {
        int defined = 0;
        for (int round = 0; round < count; round++) {
            String formula = formulas.formula(depth);
            try {
                defined += isComparable(formula, formulas.random()) ? 1 : 0;
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError(formula, fault);
            }
        }
        assertThat(defined).isGreaterThan(count * 3 / 4);
    }

    private static boolean isComparable(String formula, Random random) {
        Node tree = Reading.of(formula, "").tree();
        assertThat(Reading.of(tree.text(), "").tree()).isEqualTo(tree);
        NaiveFraction expected;
        try {
            expected = NaiveFraction.of(tree, Map.of());
        } catch (ArithmeticException undefined) {
            assertRefused(Cause.UNDEFINED, () -> Answering.value(formula));
            return false;
        }
        assertThat(Answering.value(formula)).isEqualTo(expected.toString());
        if (!(tree instanceof Node.Mod)) {
            compareRounded(formula, expected, 1 + random.nextInt(40));
        }
        compareRemainder(formula, expected, MODULI.get(random.nextInt(MODULI.size())));
        if (expected.p().signum() != 0) {
            long prime = List.of(2, 3, 101).get(random.nextInt(3));
            BigInteger b = BigInteger.valueOf(prime);
            assertThat(Answering.text(Answering.outcome(formula, View.EXPONENT, prime, 0)))
                    .isEqualTo("" + (Oracle.exponentOf(b, expected.p()) - Oracle.exponentOf(b, expected.q())));
        }
        int base = 2 + random.nextInt(35);
        if (expected.q().equals(BigInteger.ONE)) {
            assertThat(Answering.outcome(formula, View.SUMMARY, 10, 0).summary())
                    .isEqualTo(Oracle.summaryOf(expected.p()));
            assertThat(Answering.text(Answering.outcome(formula, View.VALUE, base, 0)))
                    .isEqualTo(expected.p().toString(base));
        } else {
            assertRefused(Cause.NOT_WHOLE, () -> Answering.outcome(formula, View.SUMMARY, 10, 0));
        }
        return true;
    }

    private static void compareRounded(String formula, NaiveFraction expected, int digits) {
        BigDecimal near = new BigDecimal(expected.p())
                .divide(new BigDecimal(expected.q()), new MathContext(digits, RoundingMode.HALF_EVEN));
        Outcome outcome = Answering.outcome(formula, View.VALUE, 10, digits);
        BigDecimal found = new BigDecimal(Answering.text(outcome));
        assertThat(found).isEqualByComparingTo(near);
        assertThat(found.precision()).isEqualTo(near.signum() == 0 ? 1 : digits);
        if (outcome.kind() == Outcome.Kind.EXACT_DECIMAL) {
            assertThat(found.multiply(new BigDecimal(expected.q()))).isEqualByComparingTo(new BigDecimal(expected.p()));
        }
    }

    private static void compareRemainder(String formula, NaiveFraction expected, long m) {
        try {
            Reading.of(formula, "").modulo(BigInteger.valueOf(m));
        } catch (Unreadable ofADecimal) {
            assertThat(formula).contains(".");
            return;
        }
        if (expected.q().gcd(BigInteger.valueOf(m)).equals(BigInteger.ONE)) {
            assertThat(Answering.text(Answering.outcome(formula, View.REMAINDER, m, 0)))
                    .as("modulo %d", m)
                    .isEqualTo(expected.mod(BigInteger.valueOf(m)).toString());
        } else {
            assertRefused(Cause.UNDEFINED, () -> Answering.outcome(formula, View.REMAINDER, m, 0));
        }
    }

    static void assertRefused(Cause cause, ThrowingCallable asking) {
        assertThatThrownBy(asking)
                .isInstanceOfSatisfying(
                        Unanswerable.class,
                        refused -> assertThat(refused.reason())
                                .as(refused.getMessage())
                                .isEqualTo(cause));
    }
}
