package dev.factorial.formula.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String LETTERS = "nk";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1_000_000 + 1,000! + 1.000.000 + 10,00,000 | 1e6+1000!+1e6+1e6
            2.5e-3 + .5 + 1E+06 + 1.2340 + 1'000       | 0.0025+0.5+1e6+1.2340+1000
            １２ + ١٢                                   | 12+12
            2×3·4÷5 − 6**7                             | 2*3*4/5-6^7
            10⁶! + 2⁻³k + 1x10^6                       | (10^6)!+2^(-3)*k+1*10^6
            2^3!                                       | 2^(3!)
            2^3^4                                      | 2^(3^4)
            -3!^2*-2                                   | -3!^2*-2
            (1+2)+(3+4)                                | 1+2+(3+4)
            5!! + 5‼ + 5!!! + (5!)! + 5# + !5 + 5≀     | 5!!+5!!+5!!!+(5!)!+5#+!5+swing(5)
            2n + 3!7! + k!(10-k)! + 5!(3) + 4C(13,5)   | 2*n+3!*7!+k!*(10-k)!+5!*3+4*C(13, 5)
            3!2^5 + 2e + 2pi + 2√2 + (1)(2)            | 3!*2^5+2*e+2*pi+2*sqrt(2)+1*2
            C(1,000,5) + C(10,100) + C(1000,100,200)   | C(1000, 5)+C(10, 100)+C(1000, 100200)
            nCr[52;5] + math.comb(5,2) + NPR(5,2)      | C(52, 5)+C(5, 2)+P(5, 2)
            double-factorial(7) + double_factorial(7)  | 7!!+7!!
            rising factorial(3,4) + SF(5) + Γ(5)       | Rising(3, 4)+sf(5)+gamma(5)
            multinomial(11;1,4,4,2)+multinomial(1,200) | Multinomial(11; 1, 4, 4, 2)+Multinomial(1, 200)
            multifactorial(8,9) + log_2(8) + LOG10(8)  | multifactorial(8, 9)+log2(8)+log10(8)
            52 choose 5                                | C(52, 5)
            choose 5 from 52                           | C(52, 5)
            52C5 mod 7                                 | C(52, 5) mod 7
            10P3                                       | P(10, 3)
            n choose k                                 | C(n, k)
            (n+1) choose 2                             | C(n+1, 2)
            What is the factorial of 7?                | 7!
            =7 factorial                               | 7!
            the 5th Catalan number                     | Catalan(5)
            binomial of 5 and 2                        | C(5, 2)
            derangements of 9                          | !9
            3+17 mod 5                                 | (3+17) mod 5
            2*17 % 5                                   | 2*17 mod 5
            1000! mod 1e9+7                            | 1000! mod (1e9+7)
            2^61-1 % 119*2^23+1                        | (2^61-1) mod (119*2^23+1)
            5! (mod 7)                                 | 5! mod 7
            floor(7.5) mod 7                           | floor(7.5) mod 7
            SUM(p=1..1,000, p(p+1)prod(λ=1..p;λ))      | sum(p=1..1000, p*(p+1)*prod(λ=1..p, λ))
            """)
    void spellings(String text, String printed) {
        Node tree = Reading.of(text, LETTERS).tree();
        assertThat(tree.text()).isEqualTo(printed);
        assertThat(Reading.of(printed, LETTERS).tree()).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10!/3!7!          | 7  | 10!/(3!*7!)     | 10!/3!*7!
            1/2n              | 4  | 1/(2*n)         | 1/2*n
            2^2k              | 4  | 2^(2*k)         | 2^2*k
            n+1 choose 2      | 5  | n+C(1, 2)       | C(n+1, 2)
            factorial of 7+1  | 1  | 7!+1            | (7+1)!
            10^6 factorial    | 6  | 10^(6!)         | (10^6)!
            3+17 % 5          | 6  | 3+(17 mod 5)    | (3+17) mod 5
            17 mod 5+1        | 4  | (17 mod 5)+1    | 17 mod (5+1)
            17 % 5*2          | 4  | (17 mod 5)*2    | 17 mod (5*2)
            7.5 mod 7         | 5  | 7.5-7*floor(7.5/7) | 75/10 mod 7
            C(10,100,200)     | 5  | C(10, 100200)   | C(10100, 200)
            0,5!              | 2  | 0.5!            | 05!
            1.000!            | 1  | 1.0000!         | 1000!
            log(100)          | 1  | ln(100)         | log10(100)
            √2π               | 3  | sqrt(2*pi)      | sqrt(2)*pi
            !5!               | 3  | !(5!)           | (!5)!
            """)
    void twoReadingsAreBothShown(String text, int position, String one, String other) {
        Unreadable fault = fault(() -> Reading.of(text, LETTERS));
        assertThat(fault.position()).isEqualTo(position);
        assertThat(fault.suggestions()).startsWith(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5! 3             | 4 | operator is missing | 5!*3
            1 000!           | 3 | cannot group        | 1000!
            C(52,5           | 2 | not closed          | C(52,5)
            5!)              | 3 | closes nothing      | 5!
            factoral(5)      | 1 | not a function      | factorial(5)
            sqr(4)           | 1 | not a function      | sqrt(4)
            nk               | 1 | one letter          | n*k
            binomial(5)      | 1 | two arguments       | binomial(10,3)
            sum(e=1..3,e)    | 5 | any one letter      | sum(k=1..10, k^2)
            multinomial(1,000) | 14 | every comma      | multinomial(1000)
            𝟏𝟐+              | 4 | missing at the end  |
            1２3             | 2 | different scripts   |
            1+<b>            | 3 | cannot hold         |
            pi.sqrt(4)       | 3 | cannot hold         |
            10 factorial/3!7! | 4 | two ways           | 10!/(3!*7!)
            1_0              | 1 | groups of three     |
            0x10             | 3 | operator is missing | 0x*10
            """)
    void faultsHaveAPlaceAndACause(String text, int position, String cause, String suggestion) {
        Unreadable fault = fault(() -> Reading.of(text, LETTERS));
        assertThat(fault).hasMessageContaining(cause);
        assertThat(fault.position()).isEqualTo(position);
        assertThat(fault.suggestions()).isEqualTo(suggestion == null ? List.of() : List.of(suggestion));
    }

    @Test
    void lettersWithoutARangeAreListed() {
        Unreadable fault = fault(() -> Reading.of("sum(k=0..k, C(N,k))/2^x", ""));
        assertThat(fault.variables()).containsExactly("k", "N", "x");
        assertThat(fault.position()).isEqualTo(10);
        assertThat(fault.reading()).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e6!+1        | 1e6!+1
            52+choose+5   | C(52, 5)
            5!+mod+1e9    | 5! mod 1e9
            C(5,+2)+-+3   | C(5, 2)-3
            1e+6          | 1e6
            1/2+1/3       | 1/2+1/3
            12+500!       |
            3!+4!         |
            2+k           |
            """)
    void aBarePlusIsReadBothWays(String sent, String printed) {
        Supplier<Reading> reading = () -> Reading.ofEither(sent, sent.replace('+', ' '), LETTERS);
        if (printed == null) {
            assertThat(fault(reading)).hasMessageContaining("%2B");
        } else {
            assertThat(reading.get().tree().text()).isEqualTo(printed);
        }
    }

    @Test
    void otherMeaningsAreOffered() {
        assertThat(Reading.of("2*10^6!", "").alternatives()).containsExactly("2*(10^6)!");
        assertThat(Reading.of("5!(3)", "").alternatives()).containsExactly("5!!!");
        assertThat(Reading.of("10^(6!)", "").alternatives()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "2^", "!", "√", "ln ", "sum(k=1..2,", "1 choose ", "1 mod "})
    void nestingIsLimited(String opening) {
        assertThat(fault(() -> Reading.of(opening.repeat(150) + "1", ""))).hasMessageContaining("50 deep");
    }

    @Test
    void marksAfterBracketsAddUp() {
        String text = "(".repeat(20) + "1" + ("#".repeat(29) + ")").repeat(20);
        assertThat(fault(() -> Reading.of(text, ""))).hasMessageContaining("50 deep");
    }

    /** Each part is typeset once. If one were twice, these would never end. */
    @Test
    void theDeepestTreesAreTypeset() {
        assertThat(Reading.of("1" + "#".repeat(49), "").mathml().split("#")).hasSize(50);
        assertThat(Reading.of("(".repeat(50) + "1" + "+1)/2".repeat(50), "")
                        .mathml()
                        .split("<mfrac>"))
                .hasSize(51);
    }

    @Test
    void nothingThatHasAMeaningIsDropped() {
        assertThat(Reading.of("2\u20623\u200b", "").tree().text()).isEqualTo("2*3");
        assertThat(fault(() -> Reading.of("log2.5", ""))).hasMessageContaining("no base");
    }

    @Test
    void theLimitsAreReached() {
        assertThat(Reading.of("(".repeat(50) + "1" + ")".repeat(50), "").tree().text())
                .isEqualTo("1");
        assertThat(Reading.of("1+".repeat(999) + "11", "").tree().text()).hasSize(2000);
        assertThat(fault(() -> Reading.of("1".repeat(2001), ""))).hasMessageContaining("2,000 characters");
    }

    @Test
    void typesetsFractionsAndPowers() {
        assertThat(Reading.of("-n!/2^k", LETTERS).mathml().replaceAll("</?mrow>|</?math.*?>", ""))
                .isEqualTo("<mfrac><mo>−</mo><mi>n</mi><mtext>!</mtext><msup><mn>2</mn><mi>k</mi></msup></mfrac>");
    }

    private static Unreadable fault(Supplier<Reading> reading) {
        return catchThrowableOfType(Unreadable.class, reading::get);
    }
}
