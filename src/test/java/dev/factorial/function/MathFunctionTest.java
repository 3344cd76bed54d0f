package dev.factorial.function;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.CATALAN;
import static dev.factorial.function.MathFunction.DOUBLE_FACTORIAL;
import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.MULTIFACTORIAL;
import static dev.factorial.function.MathFunction.MULTINOMIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;
import static dev.factorial.function.MathFunction.PRIMORIAL;
import static dev.factorial.function.MathFunction.RISING_FACTORIAL;
import static dev.factorial.function.MathFunction.SUBFACTORIAL;
import static dev.factorial.function.MathFunction.SUPERFACTORIAL;
import static dev.factorial.function.MathFunction.SWING;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.Factoring;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.summary.Summary;
import dev.factorial.testing.Examples;
import dev.factorial.testing.Oracle;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row of the table against the oracle, in all that can be asked of it. */
class MathFunctionTest {
    private static final PrimeSieve SIEVE = new PrimeSieve();
    private static final long MAX_NARROW = (1L << 62) - 1;
    private static final int REACH = 200_000_000;

    private final Random random = new Random(11);

    @AutoClose
    private final Team team = Rig.USUAL.team();

    private Digits digits(Expression expression, int base, int reach) {
        Products products = new Products(
                SIEVE::upTo,
                reach,
                new Arithmetic(Rig.USUAL.kernel(), Radix.of(base, expression.logarithmBound()), team));
        Digits digits = expression.compute(products, Algorithm.AUTO);
        assertThat(expression.isValue(digits, team))
                .as("%s passes its check", expression)
                .isTrue();
        return digits;
    }

    private BigInteger value(Expression expression) {
        return new BigInteger(expression.sign() + Rig.text(digits(expression, 16, REACH)), 16);
    }

    private long remainder(Expression expression, long m) {
        return Remainders.of(expression, BigInteger.valueOf(m), team).longValueExact();
    }

    private void assertAgreesWithTheOracle(Expression expression) {
        BigInteger value = Oracle.valueOf(expression);
        int base = 2 + random.nextInt(35);
        String text = value.abs().toString(base);
        assertThat(expression.isNegative()).as("%s", expression).isEqualTo(value.signum() < 0);
        // With no reach, a function that has a choice does without the sieve.
        for (int reach : new int[] {REACH, 0}) {
            assertThat(Rig.text(digits(expression, base, reach)))
                    .as("%s in base %d", expression, base)
                    .isEqualTo(text);
        }
        expression
                .digitCount(base)
                .ifPresent(count -> assertThat(count).as("%s", expression).isEqualTo(text.length()));
        Summary summary = expression.summary().orElseGet(() -> Summary.of(digits(expression, 10, REACH)));
        assertThat(summary).as("%s", expression).isEqualTo(Oracle.summaryOf(value));
        if (value.signum() != 0) {
            int shift = Math.max(0, value.bitLength() - 60);
            double logarithm = Math.log(value.abs().shiftRight(shift).doubleValue()) + shift * Math.log(2);
            assertThat(expression.logarithmBound()).as("%s", expression).isGreaterThanOrEqualTo(logarithm - 1e-9);
        }
        for (int round = 0; round < 4; round++) {
            long m = anyModulus();
            assertThat(remainder(expression, m))
                    .as("%s modulo %d", expression, m)
                    .isEqualTo(value.mod(BigInteger.valueOf(m)).longValueExact());
            BigInteger b = BigInteger.valueOf(round < 3 ? 2 + random.nextInt(1 << 3 * round) : Math.max(2, m));
            if (value.signum() != 0
                    && value.bitLength() < 20_000
                    && expression.function().isProduct()) {
                assertThat(expression.exponentOf(Factoring.of(b)))
                        .as("the exponent of %d in %s", b, expression)
                        .isEqualTo(Oracle.exponentOf(b, value));
            }
        }
    }

    /** Of any size, or made of high powers of a few primes. */
    private long anyModulus() {
        if (random.nextBoolean()) {
            return 1 + random.nextLong(1L << random.nextInt(63));
        }
        long m = 1;
        for (int primes = 1 + random.nextInt(3); primes > 0; primes--) {
            long p = BigInteger.valueOf(random.nextInt(1 << random.nextInt(13)))
                    .nextProbablePrime()
                    .longValueExact();
            for (int times = 1 + random.nextInt(40); times > 0 && m <= MAX_NARROW / p; times--) {
                m *= p;
            }
        }
        return m;
    }

    @ParameterizedTest
    @EnumSource
    void allSmallArguments(MathFunction function) {
        boolean hasK = function.arguments().contains("k");
        for (int n = 0; n <= (hasK ? 24 : 130); n++) {
            for (int k = Examples.leastK(function); k <= (hasK ? n + 2 : 0); k++) {
                assertAgreesWithTheOracle(Examples.of(function, n, k));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BINOMIAL", "PERMUTATIONS", "RISING_FACTORIAL"})
    void aNegativeNGivesThePolynomialsValue(MathFunction function) {
        for (int n = -12; n < 0; n++) {
            for (int k = 0; k <= 14; k++) {
                assertAgreesWithTheOracle(function.of(n, k));
            }
        }
        for (int round = 0; round < 20; round++) {
            BigInteger n = new BigInteger(random.nextInt(round % 2 == 0 ? 14 : 333), random).not();
            assertAgreesWithTheOracle(new Expression(function, List.of(n, BigInteger.valueOf(random.nextInt(300)))));
        }
    }

    /** Some have a part that dwarfs the others, and some have many equal ones. */
    @Test
    void multinomialsOfManyParts() {
        for (int round = 0; round < 30; round++) {
            int count = round < 2 ? Argument.MAX_PARTS : 1 + random.nextInt(1 << random.nextInt(7));
            int bits = 1 + random.nextInt(count > 8 ? 4 : 9);
            List<BigInteger> parts = new ArrayList<>(Stream.generate(() -> new BigInteger(bits, random))
                    .limit(count)
                    .toList());
            if (round % 3 == 2) {
                parts.set(random.nextInt(count), new BigInteger(random.nextInt(333), random));
            }
            assertAgreesWithTheOracle(new Expression(MULTINOMIAL, parts));
        }
    }

    @ParameterizedTest
    @EnumSource
    void randomArguments(MathFunction function) {
        for (int round = 0; round < 30; round++) {
            int n = (int) Math.pow(10, 1.5 + 2.7 * random.nextDouble());
            int k = (int) Math.pow(n, random.nextDouble());
            assertAgreesWithTheOracle(Examples.of(function, n, round % 3 == 0 ? n - k + 1 : k));
        }
    }

    /** Also with the checking prime among the factors, and with a factor that every small prime power divides. */
    static Stream<BigInteger> hugeN() {
        return Stream.of(
                ONE.shiftLeft(31),
                ONE.shiftLeft(32),
                ONE.shiftLeft(62),
                ONE.shiftLeft(63),
                ONE.shiftLeft(64),
                BigInteger.valueOf(Residues.PRIME),
                Oracle.valueOf(FACTORIAL.of(69)),
                Oracle.valueOf(PRIMORIAL.of(200)),
                BigInteger.TEN.pow(50),
                Summary.MAX_N.subtract(BigInteger.valueOf(300)));
    }

    @ParameterizedTest
    @MethodSource("hugeN")
    void fewFactorsOfAHugeN(BigInteger edge) {
        for (int past : new int[] {-1, 0, 1, 120, 299}) {
            BigInteger n = edge.add(BigInteger.valueOf(past));
            BigInteger k = BigInteger.valueOf(past < 2 ? random.nextInt(4) : 300);
            assertAgreesWithTheOracle(new Expression(PERMUTATIONS, List.of(n, k)));
            assertAgreesWithTheOracle(new Expression(BINOMIAL, List.of(n, past % 2 == 0 ? k : n.subtract(k))));
        }
    }

    /** Just under a power of ten; and, with the factors on both sides of it, under it by a part in 10^190. */
    @ParameterizedTest
    @CsvSource({"50, 0, 2000", "100, 0, 1001", "99, 100, 201", "30, 1, 40"})
    void summariesNextToAPowerOfTen(int power, int past, int k) {
        Expression expression = new Expression(
                PERMUTATIONS, List.of(BigInteger.TEN.pow(power).add(BigInteger.valueOf(past)), BigInteger.valueOf(k)));

        assertThat(expression.summary()).contains(Oracle.summaryOf(Oracle.valueOf(expression)));
    }

    /** Too long for the oracle, and long enough for several segments and slices. */
    @ParameterizedTest
    @CsvSource({"BINOMIAL, 3000000, 700000", "PERMUTATIONS, 2000000, 600000"})
    void bothMethodsAgreeOnALongValue(MathFunction function, int n, int k) {
        Expression expression = function.of(n, k);

        assertThat(Rig.text(digits(expression, 10, 0)).equals(Rig.text(digits(expression, 10, REACH))))
                .isTrue();
    }

    /** Too long for the oracle, so the residue decides: several segments, at each width of the numbers. */
    @ParameterizedTest
    @CsvSource({
        "MULTIFACTORIAL, 599999, 3",
        "MULTIFACTORIAL, 600002, 4",
        "MULTIFACTORIAL, 2000001, 6",
        "MULTIFACTORIAL, 999999000, 9000",
        "BINOMIAL, 2147483647, 70000",
        "PERMUTATIONS, 2147483647, 70000",
        "BINOMIAL, 2147483648, 70000",
        "BINOMIAL, 1023, 31",
        "BINOMIAL, 1368, 37",
        "BINOMIAL, 1369, 37",
        "BINOMIAL, 4899999999, 70000",
        "BINOMIAL, 4900000000, 70000",
        "PERMUTATIONS, 9223372036854775807, 70000",
        "BINOMIAL, 9223372036854775808, 70000",
        "BINOMIAL, 1e60, 70000"
    })
    void aLongProgressionPassesItsCheck(MathFunction function, BigDecimal n, BigInteger k) {
        Expression expression = new Expression(function, List.of(n.toBigIntegerExact(), k));

        assertThat(expression.summary()).contains(Summary.of(digits(expression, 10, REACH)));
    }

    @Test
    void identities() {
        for (int round = 0; round < 25; round++) {
            int n = 2 + random.nextInt(3000);
            int k = 1 + random.nextInt(n - 1);
            assertThat(value(BINOMIAL.of(n, k)))
                    .isEqualTo(value(BINOMIAL.of(n - 1, k - 1)).add(value(BINOMIAL.of(n - 1, k))));
            assertThat(value(PERMUTATIONS.of(n, k)))
                    .isEqualTo(value(BINOMIAL.of(n, k)).multiply(value(FACTORIAL.of(k))));
            assertThat(value(CATALAN.of(n)))
                    .isEqualTo(value(SWING.of(2L * n)).subtract(value(BINOMIAL.of(2L * n, n + 1))));
            assertThat(value(FACTORIAL.of(n)))
                    .isEqualTo(value(DOUBLE_FACTORIAL.of(n)).multiply(value(MULTIFACTORIAL.of(n - 1, 2))))
                    .isEqualTo(value(MULTIFACTORIAL.of(n, 1)));
            assertThat(value(SWING.of(n)).multiply(value(PRIMORIAL.of(n / 2))).mod(value(PRIMORIAL.of(n))))
                    .isZero();
        }
    }

    @Test
    void identitiesOfSumsListsAndSigns() {
        for (int round = 0; round < 15; round++) {
            int n = 2 + random.nextInt(3000);
            int k = 1 + random.nextInt(n - 1);
            int few = 1 + random.nextInt(200);

            assertThat(value(RISING_FACTORIAL.of(n, k)).multiply(value(FACTORIAL.of(n - 1))))
                    .isEqualTo(value(FACTORIAL.of(n + k - 1)));
            assertThat(value(BINOMIAL.of(-n, k)))
                    .isEqualTo(value(BINOMIAL.of(-n - 1, k - 1)).add(value(BINOMIAL.of(-n - 1, k))));
            assertThat(value(MULTINOMIAL.of(n, k, few)))
                    .isEqualTo(value(MULTINOMIAL.of(n - 1, k, few))
                            .add(value(MULTINOMIAL.of(k - 1, few, n)))
                            .add(value(MULTINOMIAL.of(few - 1, n, k))));
            assertThat(value(SUPERFACTORIAL.of(few)))
                    .isEqualTo(value(SUPERFACTORIAL.of(few - 1)).multiply(value(FACTORIAL.of(few))));
            assertThat(IntStream.rangeClosed(0, few)
                            .mapToObj(moved -> value(BINOMIAL.of(few, moved)).multiply(value(SUBFACTORIAL.of(moved))))
                            .reduce(BigInteger::add))
                    .contains(value(FACTORIAL.of(few)));
        }
    }

    /** Too long for the oracle. The digits pass their check, and the summary must match them. */
    @ParameterizedTest
    @CsvSource({"SUBFACTORIAL, 100001", "SUBFACTORIAL, 1400000", "SUPERFACTORIAL, 624", "SUPERFACTORIAL, 3125"})
    void aLongValueHasItsSummary(MathFunction function, int n) {
        assertThat(function.of(n).summary()).contains(Summary.of(digits(function.of(n), 10, REACH)));
    }

    @ParameterizedTest
    @EnumSource
    void theCheckRefusesANeighboursValue(MathFunction function) {
        Digits neighbour = digits(Examples.of(function, 36, 5), 10, REACH);

        assertThat(Examples.of(function, 37, 5).isValue(neighbour, team)).isFalse();
    }

    /** Both values are multiples of the checking prime. */
    @Test
    void andAValueThatTheFirstPrimeCannotTellApart() {
        Digits other = digits(PERMUTATIONS.of(Residues.PRIME + 1, 3), 10, REACH);

        assertThat(PERMUTATIONS.of(Residues.PRIME + 2, 3).isValue(other, team)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 29, 65_537, 20_000_003, 1_000_000_007, 999_999_999_999_999_989L})
    void wilsonsTheoremTakesNoPass(long p) {
        assertThat(remainder(FACTORIAL.of(p - 1), p)).isEqualTo(p - 1);
        assertThat(remainder(FACTORIAL.of(p), p)).isZero();
        assertThat(FACTORIAL.of(p - 1).modulo(RemainderPlanner.plain(p)).cost()).isLessThan(100);
    }

    /** Pascal's rule holds modulo anything, and so tests n far above m, where there is no oracle. */
    @Test
    void remaindersOfValuesThatCouldNeverBeFormed() {
        int notZero = 0;
        for (int round = 0; round < 60; round++) {
            long p = BigInteger.valueOf(random.nextInt(1 << random.nextInt(12)))
                    .nextProbablePrime()
                    .longValueExact();
            long m = BigInteger.valueOf(p)
                    .pow(1 + random.nextInt((int) (Math.log(1e18) / Math.log(p))))
                    .longValueExact();
            BigInteger k = new BigInteger(1 + random.nextInt(round % 2 == 0 ? 40 : 300), random).add(ONE);
            BigInteger n = k.add(new BigInteger(1 + random.nextInt(330), random));
            long whole = remainder(new Expression(BINOMIAL, List.of(n.add(ONE), k)), m);
            long left = remainder(new Expression(BINOMIAL, List.of(n, k.subtract(ONE))), m);
            assertThat((left + remainder(new Expression(BINOMIAL, List.of(n, k)), m)) % m)
                    .as("C(%d + 1, %d) modulo %d", n, k, m)
                    .isEqualTo(whole);
            notZero += whole == 0 ? 0 : 1;
        }
        assertThat(notZero).isGreaterThan(10);
    }

    /** What the contract promises is in reach: no pass is longer than twice the factors, or than half of m. */
    @Test
    void aRemaindersCostFollowsTheFewerOfItsFactorsAndItsModulus() {
        long most = 2_000_000_000;
        long[] moduli = {
            999_999_999_999_999_989L,
            999_999_937L * 999_999_937L,
            999_999_937L * 999_999_929L,
            999_983L * 999_983L * 999_983L,
            10_000_000_019L * 99_999_989L
        };
        for (long m : moduli) {
            for (BigInteger n : List.of(
                    BigInteger.valueOf(m / 2 + most / 2), BigInteger.valueOf(m + 5), new BigInteger(330, random))) {
                assertThat(new Expression(BINOMIAL, List.of(n, BigInteger.valueOf(most)))
                                .modulo(RemainderPlanner.plain(m))
                                .cost())
                        .isLessThan(2.1 * most);
            }
            for (Expression expression : List.of(
                    FACTORIAL.of(most), CATALAN.of(most), SWING.of(2 * most), DOUBLE_FACTORIAL.of(2 * most - 1))) {
                assertThat(expression.modulo(RemainderPlanner.plain(m)).cost())
                        .as("%s modulo %d", expression, m)
                        .isLessThan(2.1 * most);
            }
        }
        for (int round = 0; round < 200; round++) {
            long m = round == 0 ? 1_999_999_973 : 1 + random.nextLong(most);
            Expression expression =
                    new Expression(BINOMIAL, List.of(new BigInteger(330, random), new BigInteger(60, random)));
            assertThat(expression.modulo(RemainderPlanner.plain(m)).cost()).isLessThan(most);
        }
    }
}
