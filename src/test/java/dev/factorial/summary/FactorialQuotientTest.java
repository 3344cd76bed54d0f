package dev.factorial.summary;

import static dev.factorial.summary.FactorialQuotient.factorial;
import static dev.factorial.summary.FactorialQuotient.swing;
import static dev.factorial.summary.Summary.MAX_N;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FactorialQuotientTest {

    /** The largest n whose factorial, and whose swing, may still be multiplied out. */
    private static final int LAST_EXACT_FACTORIAL = 449;

    private static final int LAST_EXACT_SWING = 3327;
    private static final int LAST = LAST_EXACT_SWING + 100;
    private static final List<BigInteger> FACTORIALS = new ArrayList<>(List.of(ONE));

    static {
        for (int n = 1; n <= LAST; n++) {
            FACTORIALS.add(FACTORIALS.get(n - 1).multiply(big(n)));
        }
    }

    @Test
    @Tag("soak")
    void summariesMatchTheValueForEveryN() {
        for (int n = 0; n <= LAST; n++) {
            for (FactorialQuotient quotient : List.of(factorial(big(n)), swing(big(n)))) {
                assertThat(quotient.summary()).as("%s", quotient).isEqualTo(summaryOf(valueOf(quotient)));
            }
        }
    }

    @Test
    void digitCountsMatchTheValueInEveryBase() {
        List<FactorialQuotient> quotients = new ArrayList<>();
        for (int n = 0; n <= 100; n++) {
            quotients.addAll(List.of(factorial(big(n)), swing(big(n))));
        }
        for (int step = -2; step <= 3; step++) {
            quotients.add(factorial(big(LAST_EXACT_FACTORIAL + step)));
            quotients.add(swing(big(LAST_EXACT_SWING + step)));
        }
        for (FactorialQuotient quotient : quotients) {
            for (int base = 2; base <= 36; base++) {
                assertThat(quotient.digitCount(base))
                        .as("%s in base %d", quotient, base)
                        .isEqualTo(valueOf(quotient).toString(base).length());
            }
        }
    }

    @Test
    void otherQuotientsMatchTheirValue() {
        Random random = new Random(4);
        for (int i = 0; i < 100; i++) {
            int top = random.nextInt(LAST);
            int first = random.nextInt(top + 1);
            int second = random.nextInt(Math.min(top - first, 1 << random.nextInt(12)) + 1);
            FactorialQuotient quotient = new FactorialQuotient(big(top), List.of(big(first), big(second)));
            assertThat(quotient.summary()).as("%s", quotient).isEqualTo(summaryOf(valueOf(quotient)));
        }
    }

    /** 10^100 itself, and products that start with a long run of nines. */
    @ParameterizedTest
    @CsvSource({"1", "2", "10", "11", "1001"})
    void settlesValuesAtOrJustUnderAPowerOfTen(int factors) {
        BigInteger value =
                Stream.iterate(MAX_N, k -> k.subtract(ONE)).limit(factors).reduce(ONE, BigInteger::multiply);
        FactorialQuotient quotient = new FactorialQuotient(MAX_N, List.of(MAX_N.subtract(big(factors))));
        Summary expected = summaryOf(value);
        assertThat(quotient.summary()).isEqualTo(expected);
        assertThat(quotient.digitCount(10)).isEqualTo(expected.digitCount());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference.tsv", delimiter = '\t', numLinesToSkip = 2)
    void matchesGmp(String function, BigInteger n, int base, BigInteger digits, String first, String last) {
        FactorialQuotient quotient = function.equals("swing") ? swing(n) : factorial(n);
        assertThat(quotient.digitCount(base)).isEqualTo(digits);
        if (base == 10) {
            assertThat(quotient.summary())
                    .extracting(Summary::digitCount, Summary::leadingDigits, Summary::lastNonZeroDigits)
                    .containsExactly(digits, first, last);
        }
    }

    /** Kamenetsky's formula is one short for the first. */
    @ParameterizedTest
    @CsvSource({"6561101970383,10,81244041273654", "1000000,10,5565709", "2,2,2", "3,6,2", "4,24,2"})
    void countsDigitsThatDoublesGetWrong(BigInteger n, int base, BigInteger digits) {
        assertThat(factorial(n).digitCount(base)).isEqualTo(digits);
    }

    @ParameterizedTest
    @CsvSource({"0,1e0", "3,6e0", "4,2.4e1", "10,3.628800e6", "1000000,8.2639316883312400623e5565708"})
    void writesScientificNotation(BigInteger n, String scientific) {
        assertThat(factorial(n).summary().scientific()).isEqualTo(scientific);
    }

    static Stream<BigInteger> hugeN() {
        Random random = new Random(5);
        return Stream.concat(
                Stream.of(MAX_N, TEN.pow(23), big(5).pow(20), big(5).pow(143), TWO.pow(64), TWO.pow(332)),
                Stream.generate(() -> new BigInteger(40 + random.nextInt(292), random))
                        .limit(20));
    }

    @ParameterizedTest
    @MethodSource("hugeN")
    void factorialIsNTimesTheOneBefore(BigInteger n) {
        assertProduct(factorial(n).summary(), factorial(n.subtract(ONE)).summary(), summaryOf(n));
    }

    /** (2m + 1)≀ = (2m + 1) · (2m)≀, and n! = ⌊n/2⌋!² · n≀ in its zeros and last digits. */
    @ParameterizedTest
    @MethodSource("hugeN")
    void swingKeepsItsIdentities(BigInteger n) {
        BigInteger odd = n.subtract(ONE).setBit(0);
        assertProduct(swing(odd).summary(), swing(odd.subtract(ONE)).summary(), summaryOf(odd));
        Summary half = factorial(n.shiftRight(1)).summary();
        assertEndsLikeProduct(factorial(n).summary(), half, half, swing(n).summary());
    }

    @Test
    void answersTheSameFromManyThreads() {
        List<FactorialQuotient> quotients =
                hugeN().flatMap(n -> Stream.of(factorial(n), swing(n))).toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<CompletableFuture<Summary>> answers = quotients.stream()
                    .map(quotient -> CompletableFuture.supplyAsync(quotient::summary, pool))
                    .toList();
            assertThat(answers.stream().map(CompletableFuture::join).toList())
                    .isEqualTo(
                            quotients.stream().map(FactorialQuotient::summary).toList());
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void checksItsArguments() {
        assertThatIllegalArgumentException().isThrownBy(() -> factorial(big(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> swing(MAX_N.add(ONE)));
        assertThatIllegalArgumentException().isThrownBy(() -> new FactorialQuotient(TEN, List.of(big(-1))));
        assertThatIllegalArgumentException().isThrownBy(() -> new FactorialQuotient(TEN, List.of(TEN, TWO)));
        assertThatIllegalArgumentException().isThrownBy(() -> factorial(TEN).digitCount(1));
        assertThatIllegalArgumentException().isThrownBy(() -> factorial(TEN).digitCount(37));
    }

    private static void assertProduct(Summary product, Summary a, Summary b) {
        assertEndsLikeProduct(product, a, b);
        int carry = product.digitCount()
                        .subtract(a.digitCount())
                        .subtract(b.digitCount())
                        .intValueExact()
                + 1;
        BigDecimal ratio = mantissa(product)
                .scaleByPowerOfTen(carry)
                .divide(mantissa(a).multiply(mantissa(b)), MathContext.DECIMAL128);
        assertThat(ratio.subtract(BigDecimal.ONE).abs()).isLessThan(new BigDecimal("3e-19"));
    }

    /** New zeros push known digits out of the window, so only the digits that remain are compared. */
    private static void assertEndsLikeProduct(Summary product, Summary... factors) {
        BigInteger newZeros = product.trailingZeros();
        BigInteger digits = ONE;
        for (Summary factor : factors) {
            newZeros = newZeros.subtract(factor.trailingZeros());
            digits = digits.multiply(new BigInteger(factor.lastNonZeroDigits()));
        }
        BigInteger shifted = new BigInteger(product.lastNonZeroDigits()).multiply(TEN.pow(newZeros.intValueExact()));
        assertThat(shifted.subtract(digits).mod(TEN.pow(20))).isZero();
        assertThat(product.lastNonZeroDigits()).hasSize(20).doesNotEndWith("0");
    }

    private static BigDecimal mantissa(Summary summary) {
        return new BigDecimal(summary.leadingDigits())
                .movePointLeft(summary.leadingDigits().length() - 1);
    }

    private static BigInteger valueOf(FactorialQuotient quotient) {
        return quotient.bottom().stream()
                .map(b -> FACTORIALS.get(b.intValueExact()))
                .reduce(FACTORIALS.get(quotient.top().intValueExact()), BigInteger::divide);
    }

    private static Summary summaryOf(BigInteger value) {
        String digits = value.toString();
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return new Summary(
                big(digits.length()),
                big(digits.length() - end),
                digits.substring(0, Math.min(20, digits.length())),
                digits.substring(Math.max(0, end - 20), end));
    }

    private static BigInteger big(int n) {
        return BigInteger.valueOf(n);
    }
}
