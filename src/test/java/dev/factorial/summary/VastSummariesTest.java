package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.modular.SubfactorialRemainder;
import dev.factorial.testing.Oracle;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Summaries of subfactorials and superfactorials far beyond any value, held against their recurrences. */
class VastSummariesTest {
    private static final BigInteger LAST_DIGITS = TEN.pow(Summary.DIGITS);

    private final Random random = new Random(20);

    private static BigInteger last(Summary summary) {
        return new BigInteger(summary.lastNonZeroDigits());
    }

    /** The leading digits are cut, so those of a product are at most a few units too low. */
    @Test
    void aSuperfactorialIsTheOneBeforeTimesAFactorial() {
        for (int round = 0; round < 40; round++) {
            BigInteger n = round == 0
                    ? Summary.MAX_N
                    : new BigInteger(random.nextInt(332), random).add(BigInteger.valueOf(100));
            Summary whole = new FactorialProduct(n).summary();
            Summary before = new FactorialProduct(n.subtract(ONE)).summary();
            Summary factorial = Quotient.of(n).summary();
            String leading = new BigInteger(before.leadingDigits())
                    .multiply(new BigInteger(factorial.leadingDigits()))
                    .toString();

            assertThat(whole.trailingZeros()).isEqualTo(before.trailingZeros().add(factorial.trailingZeros()));
            assertThat(last(whole))
                    .as("%d", n)
                    .isEqualTo(last(before).multiply(last(factorial)).mod(LAST_DIGITS));
            assertThat(whole.digitCount())
                    .isEqualTo(before.digitCount()
                            .add(factorial.digitCount())
                            .subtract(BigInteger.valueOf(2L * Summary.DIGITS - leading.length())));
            assertThat(new BigInteger(whole.leadingDigits())
                            .subtract(new BigInteger(leading.substring(0, Summary.DIGITS))))
                    .isBetween(ZERO, BigInteger.valueOf(21));
        }
    }

    /** !(n + 1) = (n + 1) · !n − 1 for an even n. With n = 10^j, that is n (!n + !(n − 1)), which has at least j zeros. */
    @ParameterizedTest
    @ValueSource(ints = {3, 19, 20, 21, 60, 99})
    void aSubfactorialMayEndInManyZeros(int power) {
        BigInteger n = TEN.pow(power);
        Summary summary = new Derangements(n.add(ONE)).summary();
        BigInteger m = TEN.pow(power + 40);
        BigInteger end = SubfactorialRemainder.ofFewTerms(n, 5 * (power + 40), m)
                .multiply(n.add(ONE))
                .subtract(ONE);

        assertThat(summary.trailingZeros())
                .isEqualTo(Oracle.exponentOf(TEN, end))
                .isGreaterThanOrEqualTo(BigInteger.valueOf(power));
        assertThat(last(summary))
                .isEqualTo(end.divide(TEN.pow(summary.trailingZeros().intValueExact()))
                        .mod(LAST_DIGITS));
    }
}
