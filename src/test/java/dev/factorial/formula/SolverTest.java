package dev.factorial.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.View;
import dev.factorial.primes.FaultyPrimes;
import dev.factorial.summary.Summary;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100!/98!                                | 9900
            C(4,2)*C(48,3)/C(52,5)                  | 2162/54145
            1e18!/(1e18-3)!                         | 999999999999999997000000000000000002000000000000000000
            (1e50+1)!-(1e50+1)*1e50!                | 0
            (1e18!+1)-(1e18!-1)                     | 2
            4^1e18/2^2e18                           | 1
            (10!/(6!*7!))^1e30                      | 1
            2^3!                                    | 64
            -3!                                     | -6
            (3!)!                                   | 720
            0^0                                     | 1
            (-1)^1e99                               | 1
            5!(3)                                   | 360
            gamma(5)                                | 24
            C(1/2,3)                                | 1/16
            rising(0.5,3)                           | 15/8
            multinomial(11;1,4,4,2)                 | 34650
            sum(k=1..0,1/k)+prod(k=1..0,0)          | 1
            sum(j=0..4,(-1)^(4-j)*C(4,j)*j^10)/4!   | 34105
            prod(k=1..20000,(k+1)/k)                | 20001
            sum(k=0..3000,(-1)^k*C(3000,k))         | 0
            sum(k=1..1e5,1/(k(k+1)))                | 100000/100001
            log10(1000)                             | 3
            log2(1/8)                               | -3
            log10(100^1e18)                         | 2000000000000000000
            log10(sqrt(10))                         | 1/2
            ln(e^3)                                 | 3
            exp(0)+ln(1)                            | 1
            sqrt(16/9)                              | 4/3
            8^(2/3)                                 | 4
            sqrt(2)^0                               | 1
            sqrt(1e9!^2)/1e9!                       | 1
            sqrt(sum(k=1..100,k^3))                 | 5050
            pi-pi                                   | 0
            floor(log10(1e6!))                      | 5565708
            floor(20!/e+1/2)-!20                    | 0
            ceil(-pi)                               | -3
            1000! mod 1e9+7                         | 641419708
            (100!+1)/101 mod 101                    | 72
            1/2 mod 1e9+7                           | 500000004
            -7 mod 5                                | 3
            (1e18!+5) mod 1e9+7                     | 5
            2^(1000!) mod 1e9+7                     | 966404018
            0.5!                                    | 0.88622692545275801365
            (-0.5)!                                 | 1.7724538509055160273
            gamma(-2.5)                             | -0.94530872048294188123
            pi                                      | 3.1415926535897932385
            2^0.5                                   | 1.4142135623730950488
            sum(k=0..2,sqrt(k))                     | 2.4142135623730950488
            ln((1e50+1)!)-ln(1e50!)                 | 115.12925464970228420
            """)
    void values(String formula, String value) {
        assertThat(Answering.value(formula)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(k=3..7,C(24,k)*C(36,7-k))/C(60,7) | 6  | 0.587929        | false
            ln(1e100!)                            | 10 | 2.292585093e102 | false
            1-P(2^64,2^32)/2^(64*2^32)            | 10 | 0.3934693402    | false
            1000!                                 | 10 | 4.023872601e2567 | false
            C(1e18,5e17)/2^1e18                   | 3  | 7.98e-10        | false
            120                                   | 5  | 120.00          | true
            120                                   | 2  | 1.2e2           | true
            999.5                                 | 3  | 1.00e3          | false
            0.000001                              | 2  | 0.0000010       | true
            0.00000099                            | 2  | 9.9e-7          | true
            2.5                                   | 1  | 2               | false
            -3.5                                  | 1  | -4              | false
            2.5e1000000000000                     | 1  | 2e1000000000000 | false
            10^1e30                               | 3  | 1.00e1000000000000000000000000000000 | true
            sum(k=1..25,1/10)                     | 1  | 2               | false
            sum(k=0..10,C(10,k))                  | 5  | 1024.0          | true
            sum(k=1..3,1/3)-1                     | 5  | 0               | true
            sqrt(2)^2                             | 5  | 2.0000          | false
            1e9! mod 1e9+7                        | 2  | 698611116       | false
            9^9^9                                 | 5  | 4.2812e369693099 | false
            floor(1e6!/e)                         | 5  | 3.0401e5565708  | false
            1e6#                                  | 5  | 1.4706e433636   | false
            """)
    void roundings(String formula, int digits, String text, boolean isExact) {
        Outcome outcome = Answering.outcome(formula, View.VALUE, 10, digits);
        assertThat(Answering.text(outcome)).isEqualTo(text);
        assertThat(outcome.kind() == Outcome.Kind.EXACT_DECIMAL).isEqualTo(isExact);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+1/(3-3)                       | UNDEFINED   | 1/(3-3) is not
            2*(-3)!                         | UNDEFINED   | (-3)! is not
            gamma(0)                        | UNDEFINED   | pole
            0*ln(-1)                        | UNDEFINED   | ln(-1) is not
            0*ln(3-pi)                      | UNDEFINED   | ln(3-pi) is not
            ln(3-pi)-ln(3-pi)               | UNDEFINED   | ln(3-pi) is not
            (1/(sum(k=1..3,k)-6))^-1        | UNDEFINED   | divides by 0
            sqrt(-4)                        | UNDEFINED   | negative
            0^-1                            | UNDEFINED   | divides by 0
            C(5,0.5)                        | UNDEFINED   | whole numbers
            C(-3,-2)                        | UNDEFINED   | both be negative
            multinomial(12;1,4,4,2)         | UNDEFINED   | the sum of the parts
            1/7 mod 7                       | UNDEFINED   | no inverse
            1/1e18! mod 7                   | UNDEFINED   | no inverse
            5 mod 0                         | UNDEFINED   | from 1 up
            sqrt(2)^2-2                     | UNDECIDED   | lies from -
            floor(sqrt(2)^2)                | UNDECIDED   | lies from 1.99999 to 2.00001
            1/(sqrt(2)^2-2)                 | UNDECIDED   | cannot be told from 0
            9^9^9^9                         | N_TOO_LARGE | 9^(9^9) is too large
            ((9!)!)!                        | N_TOO_LARGE | (9!)! is too large
            1e101!                          | N_TOO_LARGE | 10^100
            1e9#                            | N_TOO_LARGE | factorial.max-n
            1e10!                           | N_TOO_LARGE | With digits=20 it is answered, rounded. A remainder
            exp(exp(1e4))                   | N_TOO_LARGE | 1,000 digits
            sum(k=1..1e9,k)                 | N_TOO_LARGE | 10,000,000 terms
            sum(j=1..1e5,sum(k=1..1e4,j*k)) | N_TOO_LARGE | 10,000,000 terms
            (1e6!+2)/(1e6!+2) mod 4         | N_TOO_LARGE | too long to cancel
            sum(k=1..1e6,1/k)               | N_TOO_LARGE | With digits=20
            (1e6!+1)/(1e6!-1)               | N_TOO_LARGE | With digits=20
            """)
    void refusals(String formula, Cause cause, String words) {
        RandomFormulasTest.assertRefused(cause, () -> Answering.value(formula));
        assertThatThrownBy(() -> Answering.value(formula)).hasMessageContaining(words);
    }

    /** Each takes another way through the kernel, and is too long for fractions or much slower in them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "3000!+1",
                "1-3000!",
                "(3000!+1)/3001",
                "3000!/2+1/3",
                "(2000!-1)^3",
                "floor(-(3000!+1)/9973)",
                "!2000*2000#-sf(60)",
                "9000!*300!/(4500!*3000!*1800!)",
                "C(3000,1500)*C(4000,900)/C(7000,2400)/2^5000",
                "C(1e18,300)/300!",
                "2^9000/P(2^64,200)",
                "C(1e18,300)*C(1e12,200)/(1e18-1)",
                "(2^89-1)^200/6^1000",
                "(1e9+7)^500*1000!/(1e9+9)^3",
                "10^5000-1",
            })
    void longValues(String formula) {
        String expected =
                NaiveFraction.of(Reading.of(formula, "").tree(), Map.of()).toString();
        assertThat(Answering.value(formula)).isEqualTo(expected);
    }

    @Test
    void aWholeSumGoesPastTheLengthOfFractions() {
        assertThat(Answering.value("sum(k=0..60000,k!)-sum(k=1..59999,k!)")).isEqualTo(Answering.value("60000!+1"));
    }

    @Test
    void nestedFloorsAreEachEvaluatedOnce() {
        assertThat(Answering.value("floor(".repeat(40) + "7" + "*pi/3)".repeat(40)))
                .isEqualTo("7");
    }

    @Test
    void summariesNeedNoValue() {
        Summary ofProduct = Answering.outcome("(3e31)!*1e30!/((15e30)!*1e31!*6e30!)", View.SUMMARY, 10, 0)
                .summary();
        assertThat(ofProduct.digitCount()).hasToString("12003361253452792692578901181801");
        Summary ofSum = Answering.outcome("-1e18!-1", View.SUMMARY, 10, 0).summary();
        assertThat(ofSum.digitCount()).hasToString("17565705518096748182");
        assertThat(ofSum.lastNonZeroDigits()).isEqualTo("0".repeat(19) + "1");
        assertThat(ofSum.isNegative()).isTrue();
        assertThat(Answering.outcome("7*10^1e20", View.SUMMARY, 10, 0).summary().scientific())
                .isEqualTo("7." + "0".repeat(19) + "e1" + "0".repeat(20));
    }

    /** A sieve that has lost a prime stands for any fault in the kernel. */
    @ParameterizedTest
    @ValueSource(strings = {"3000!*7", "3000!+1", "3000!/7^3000"})
    void aWrongLongValueIsWithheld(String formula) {
        Inquiry inquiry = new Inquiry(Reading.of(formula, ""), Map.of(), View.VALUE, BigInteger.TEN, 0);
        assertThatThrownBy(() -> Answering.planned(inquiry, (solution, workspace) -> {
                    Radix radix = Radix.of(10, solution.longNumbers().logarithm());
                    Arithmetic arithmetic = new Arithmetic(Rig.SCALAR, radix, workspace.team());
                    return solution.method()
                            .run(workspace, new Products(limit -> FaultyPrimes.without(2999), 10_000, arithmetic));
                }))
                .isInstanceOf(CheckFailedException.class);
    }

    @Test
    void greatestCommonDivisors() {
        Random random = new Random(5);
        for (int round = 0; round < 400; round++) {
            int bits = 1 << random.nextInt(14);
            BigInteger shared = new BigInteger(random.nextInt(bits), random).add(BigInteger.ONE);
            BigInteger one = new BigInteger(bits, random).multiply(shared);
            BigInteger other = new BigInteger(random.nextInt(2 * bits), random)
                    .multiply(shared)
                    .negate();
            assertThat(Gcd.of(one, other)).isEqualTo(one.gcd(other));
        }
    }
}
