package dev.factorial.modular;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.CATALAN;
import static dev.factorial.function.MathFunction.FACTORIAL;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Examples;
import dev.factorial.testing.Oracle;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wide moduli and tables. {@code MathFunctionTest} has single questions by narrow moduli. */
class RemainderPlannerTest {
    private static final Set<MathFunction> WITHOUT_TABLES =
            Set.of(MathFunction.SUBFACTORIAL, MathFunction.SUPERFACTORIAL);

    private final Random random = new Random(18);

    @AutoClose
    private final Team team = Rig.USUAL.team();

    private final Workspace workspace = Remainders.workspace(Rig.USUAL.kernel(), team);

    private static RemainderPlanner planner(long m) {
        return new RemainderPlanner(FactoredModulus.of(BigInteger.valueOf(m)), Remainders.AMPLE, true);
    }

    /** Random, or made of powers of primes that the value may have, below and above the limit of trial division. */
    private BigInteger wideModulus() {
        BigInteger m = new BigInteger(random.nextBoolean() ? random.nextInt(333) : 0, random).add(ONE);
        for (int tries = 0; tries < 4 || m.bitLength() < 63; tries++) {
            BigInteger prime =
                    BigInteger.valueOf(random.nextInt(1 << random.nextInt(13))).nextProbablePrime();
            BigInteger larger = m.multiply(prime.pow(1 + random.nextInt(200 / prime.bitLength())));
            m = larger.bitLength() < 333 ? larger : m;
        }
        return m;
    }

    /** With no reach, a quotient does without the sieve. */
    private void assertAgreesByWideModuli(Expression expression) {
        BigInteger value = Oracle.valueOf(expression);
        for (int round = 0; round < 8; round++) {
            BigInteger m = wideModulus();
            for (Allowance allowance : List.of(Remainders.AMPLE, Allowance.NONE)) {
                assertThat(Remainders.of(expression, m, allowance, team))
                        .as("%s modulo %d", expression, m)
                        .isEqualTo(value.mod(m));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFunctionByAWideModulus(MathFunction function) {
        for (int round = 0; round < 16; round++) {
            int n = round < 3 ? round : random.nextInt(round == 3 ? 40_000 : 1 << round - 2);
            int k = Examples.leastK(function) + random.nextInt(n + 2) / (round % 2 == 0 ? 1 : 100);
            assertAgreesByWideModuli(Examples.of(function, function == MathFunction.SUBFACTORIAL ? n / 2 : n, k));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {61, 62, 63, 64, 200, 332})
    void fewFactorsOfAHugeNByAWideModulus(int bits) {
        BigInteger n = ONE.shiftLeft(bits).add(BigInteger.valueOf(700));

        assertAgreesByWideModuli(new Expression(BINOMIAL, List.of(n, BigInteger.valueOf(1500))));
    }

    @Test
    void aWideModulusIsQuickWhereItsPartsAre() {
        Expression vast = new Expression(FACTORIAL, List.of(TEN.pow(100)));
        assertThat(Remainders.of(vast, TEN.pow(100), team)).isZero();

        BigInteger mersenne = TWO.pow(61).subtract(ONE);
        Expression large = FACTORIAL.of(10_000_000_000L);
        assertThat(Remainders.of(large, mersenne.shiftLeft(100), team).mod(mersenne))
                .isEqualTo(Remainders.of(large, mersenne, team));

        Expression middle = BINOMIAL.of(1_000_000_000_000_000_000L, 333_333_333_333_333_333L);
        assertThat(Remainders.of(middle, TWO.pow(64), team).mod(TWO.pow(61)))
                .isPositive()
                .isEqualTo(Remainders.of(middle, TWO.pow(61), team));
    }

    /** The first questions go without a table, and later ones outgrow several. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                2,
                4,
                8,
                9,
                1 << 19,
                1 << 22,
                720_720,
                4_782_969,
                999_983,
                2003L * 2003,
                50_000_017,
                1009L * 30_000_001
            })
    void tablesGiveWhatSingleQuestionsDo(long m) {
        RemainderPlanner planner = planner(m);
        for (int round = 0; round < 300; round++) {
            BigInteger n = new BigInteger(1 + random.nextInt(round % 8 == 0 ? 200 : 1 + round / 10), random);
            MathFunction function = MathFunction.values()[random.nextInt(MathFunction.values().length)];
            if (function.reach() != MathFunction.Reach.MAX_N && !WITHOUT_TABLES.contains(function)) {
                Expression expression = new Expression(
                        function,
                        List.of(n, new BigInteger(n.bitLength(), random).shiftRight(1))
                                .subList(
                                        0,
                                        function.takesList()
                                                ? 2
                                                : function.arguments().size()));
                assertThat(expression.modulo(planner).find(workspace))
                        .as("%s modulo %d", expression, m)
                        .isEqualTo(Remainders.of(expression, BigInteger.valueOf(m), team));
            }
        }
        assertThat(planner.modulus().tableBytes()).isPositive();
    }

    @Test
    void oneQuestionGetsNoTableAndAFewDo() {
        RemainderPlanner planner = planner(999_999_999_999_999_989L);
        RemainderPlan first = FACTORIAL.of(10_000_000_000L).modulo(planner);
        assertThat(planner.modulus().tableBytes()).isZero();

        for (int more = 0; more < 2; more++) {
            assertThat(FACTORIAL.of(10_000_000_000L).modulo(planner).find(workspace))
                    .isEqualTo(753_690_524_426_571_166L);
        }

        assertThat(CATALAN.of(4_000_000_000L).modulo(planner).cost()).isLessThan(first.cost() / 500);
    }

    @Test
    void aHundredTimesTheNTakesAboutTenTimesTheCostAndTheMemory() {
        RemainderPlan less = FACTORIAL.of(10_000_000_000L).modulo(planner(999_999_999_999_999_989L));
        RemainderPlan more = FACTORIAL.of(1_000_000_000_000L).modulo(planner(999_999_999_999_999_989L));

        assertThat(more.cost()).isBetween(8 * less.cost(), 15 * less.cost());
        assertThat(more.bytes()).isLessThan(15 * less.bytes());
    }
}
