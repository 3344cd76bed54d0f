package dev.factorial.web.input;

import static dev.factorial.web.input.Magnitudes.TOO_LARGE;
import static dev.factorial.web.input.NumberReader.read;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReaderTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1000000",
                "01000000",
                "+1000000",
                "1e6",
                "1E6",
                "1e+06",
                "0.1e7",
                "1000000.0",
                "10^6",
                "1,000,000",
                "1.000.000",
                "1_000_000",
                "1 000 000",
                "1\u00a0000\u00a0000",
                "1\u202f000\u202f000",
                "1000000.",
                ".1e7",
                "1.000e6",
                "1,000,000.000",
                "1000000.000",
                "10000000e-1",
                "1000^+02",
                "10,00,000",
                "1'000'000",
                "1’000’000",
                "１００００００",
                "١٠٠٠٠٠٠",
                "१००००००",
                "١٬٠٠٠٬٠٠٠",
                "１，０００，０００",
                "𝟏𝟎𝟎𝟎𝟎𝟎𝟎",
                "10**6",
                "10 ** 6",
                "10⁶",
                "10⁺⁶",
                "1×10^6",
                "1x10^6",
                "1*10**6",
                "1×10⁶",
                "1·10⁶",
                "0.1 × 10^7",
                "100 000 000×10⁻²",
                "1,00E+06",
                "0,1e7",
                "1.000.000,00",
                "1 000 000,00",
                "1.000.000,000",
                "\u202d1,000,000\u202c",
                "\ufeff1000000\r\n",
                "\t\u200b10⁶\u200e\n"
            })
    void readsOneMillion(String text) {
        assertThat(read(text)).isEqualTo(1_000_000);
        assertThat(read("  " + text + " \u00a0")).isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "010|10",
                "1,000|1000",
                "1,00,000|100000",
                "12,34,56,789|123456789",
                "1,5e3|1500",
                "1,0240E+03|1024",
                "1.024E+03|1024",
                "1.024,000|1024",
                "1,024,000e1|10240000",
                "10²|100",
                "1e23|100000000000000000000000",
                "4,000,000,123|4000000123",
                "4294967301|4294967301",
                "10000000000|10000000000",
                "999999999999999999|999999999999999999",
                "9999999999999999999|9999999999999999999",
                "1234,567|1234567",
                "1024,500|1024500",
                "1234,567e1|12345670",
                "0|0",
                "-0|0",
                "0.000|0",
                "0e999999999|0",
                "0e-999999999|0",
                "0^5|0",
                "5^0|1",
                "1^999999999999|1",
                "1^-3|1",
                "1e9+7|1000000007",
                "1E+09+7|1000000007",
                "10^9+7|1000000007",
                "10**9 + 7|1000000007",
                "10⁹+7|1000000007",
                "10⁹ + 7|1000000007",
                "1×10⁹＋7|1000000007",
                "2^61-1|2305843009213693951",
                "2^61−1|2305843009213693951",
                "119*2^23+1|998244353",
                "119 × 2²³ + 1|998244353",
                "2x3^4|162",
                "10e-1-1|0",
                "-2^3+10|2"
            })
    void readsExactly(String text, BigInteger n) {
        assertThat(read(text)).isEqualTo(n);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "−5", "-1e999999999", "-2^2", "-1,000", "2^3-9", "-1e9+7", "-1e101+7"})
    void rejectsNegativeNumbers(String text) {
        assertRejected(text, "negative");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5.5",
                "1,5",
                "1e-3",
                "0.500",
                ".5",
                "1234.567",
                "1.000,5",
                "1,000.5",
                "3,1415",
                "1.25e1",
                "1e-999999999",
                "1e-99999999999999999999999",
                "2^-1",
                "1e-1+7",
                "1.00000000000000000000001"
            })
    void rejectsFractions(String text) {
        assertRejected(text, "fraction");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.000",
                "12.500",
                "+999.999",
                "01.000",
                " 1.000 ",
                "0^0",
                "1,024E+03",
                "1,000e3",
                "1,024×10³",
                "0,001e6",
                "0,500",
                "1024,000",
                "1024,500e1",
                "1 000,000",
                "1,00",
                "1,0000",
                "1000000,00"
            })
    void rejectsAmbiguousSpellings(String text) {
        assertRejected(text, "ambiguous");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,00,00",
                "1,000,00,000",
                "1,0,000",
                "1'00",
                "1,",
                "1,,000",
                "1_0",
                "1 2",
                "1234 567",
                "1.2.3",
                "1..",
                "1,000_000",
                "1,000.000.000",
                "1.000.000.0"
            })
    void rejectsMalformedGrouping(String text) {
        assertRejected(text, "grouping");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "abc",
                "1 e3",
                "0x10^2",
                "1x10",
                "2x3",
                "2.5x2^4",
                "10⁹⁺⁷",
                "2⁶¹⁻¹",
                "10⁶5",
                "10^²",
                "⁶",
                "①",
                "½",
                "1\t000",
                "1***2",
                "0x10",
                "+",
                ".",
                "e5",
                "1e",
                "1e1.5",
                "1e 6",
                "+-1",
                "+ 1",
                ",000",
                "NaN",
                "Infinity",
                "5L",
                "1d",
                "1.5^2",
                "0^-1",
                "1/2",
                "5\0"
            })
    void rejectsOtherText(String text) {
        assertRejected(text, "not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1e101",
                "2e100",
                "1e999999999",
                "1e4294967297",
                "1e18446744073709551617",
                "10^101",
                "1e100+1",
                "1e101-1",
                "2^333-1",
                "2*2^332",
                "2^333",
                "3^210",
                "9^999999999999999999999",
                "9**999999999999",
                "10⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹",
                "1×10^99999999999999999999",
                "١e٩٩٩٩٩٩٩٩٩٩٩"
            })
    void capsLargeNumbers(String text) {
        assertThat(read(text)).isSameAs(TOO_LARGE);
    }

    @ParameterizedTest
    @CsvSource({
        "1M, suffix",
        "12k, suffix",
        "1.5 GiB, suffix",
        "5!, without the !",
        "1e7!!, without the !",
        "1２3, different scripts",
        "١e6, different scripts",
        "9**9**9, tower",
        "2^3^2, tower",
        "9^9⁹, tower",
        "9^(9^9), tower",
        "2^3^2+1, tower",
        "2024-12, only follow a power",
        "1+2, only follow a power",
        "7+1e9, only follow a power",
        "1e9+0.5, one whole number",
        "1e9+7+2, one whole number",
        "2^64-2^32, one whole number",
        "1e9+-7, one whole number",
        "1e9+, one whole number"
    })
    void namesACommonSlip(String text, String cause) {
        assertRejected(text, cause);
    }

    /** Three decimals are left out: by custom 5,000 is five thousand, whatever wrote it. */
    @Test
    void whatAnyLocalesFormatterWritesReadsBackOrIsAmbiguous() {
        Random random = new Random(3);
        int readBack = 0;
        int all = 0;
        for (Locale locale : Locale.getAvailableLocales()) {
            BigInteger n = new BigInteger(1 + random.nextInt(random.nextBoolean() ? 14 : 80), random);
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
            List<String> spellings = new ArrayList<>(
                    List.of(NumberFormat.getIntegerInstance(locale).format(n)));
            for (String pattern :
                    List.of("0", "#,##0.00", "0.0", "0." + "#".repeat(30) + "E0", "##0." + "#".repeat(30) + "E00")) {
                spellings.add(new DecimalFormat(pattern, symbols).format(n));
            }
            for (String text : spellings) {
                all++;
                try {
                    assertThat(read(text)).as("%s in %s", text, locale).isEqualTo(n);
                    readBack++;
                } catch (Rejected refusal) {
                    assertThat(refusal).as("%s in %s", text, locale).hasMessageContaining("ambiguous");
                }
            }
        }
        assertThat(readBack).isGreaterThan(all * 3 / 4);
    }

    @Test
    void readsUpToTheLimit() {
        BigInteger limit = TEN.pow(100);
        assertThat(List.of("1e100", "10^100", "100^50", "1e100-0", "10*10^99", limit.toString()))
                .allSatisfy(text -> assertThat(read(text)).isEqualTo(limit));
        assertThat(read(limit.add(ONE).toString())).isSameAs(TOO_LARGE).isEqualTo(limit.add(ONE));
    }

    @Test
    void copesWithLongText() {
        String zeros = "0".repeat(50_000);
        String nines = "9".repeat(50_000);
        for (String text : List.of(
                nines, "1e" + nines, nines + "^" + nines, "1" + ",000".repeat(20_000), "1" + " 000".repeat(20_000))) {
            assertThat(read(text)).isSameAs(TOO_LARGE);
        }
        for (String text : List.of(
                zeros + "7",
                "7." + zeros,
                "7" + zeros + "e-50000",
                "0." + zeros + "7e50001",
                "7e" + zeros,
                " ".repeat(50_000) + "7")) {
            assertThat(read(text)).isEqualTo(7);
        }
        assertRejected(nines + ".5", "fraction");
        assertRejected("1e9" + " ".repeat(50_000) + "7", "not a number");
        assertRejected("1e9" + "+7".repeat(25_000), "one whole number");
        assertRejected("²".repeat(50_000) + "7", "not a number");
        assertRejected(nines + "x", "not a number");
        assertRejected("1" + ".000".repeat(20_000) + "0", "grouping");
    }

    @Test
    void everySpellingRoundTrips() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            BigInteger n = new BigInteger(1 + random.nextInt(300), random).multiply(TEN.pow(random.nextInt(9)));
            int shift = random.nextInt(241) - 120;
            String shifted = new BigDecimal(n).movePointLeft(shift).toPlainString() + "e" + shift;
            for (String text : List.of(n.toString(), "00" + n, " +" + n + " ", n + ".0", n + "^1", shifted)) {
                assertThat(read(text)).as(text).isEqualTo(n);
            }
            for (String separator : List.of(",", ".", "_", " ", "\u00a0")) {
                String text = n.toString().replaceAll("\\B(?=(?:...)+$)", separator);
                if (text.matches("[0-9]+\\.[0-9]+")) {
                    assertRejected(text, "ambiguous");
                } else {
                    assertThat(read(text)).as(text).isEqualTo(n);
                }
            }
        }
    }

    @Test
    void powersMatchBigInteger() {
        for (int base = 1; base <= 33; base++) {
            for (int exponent = 0; exponent <= 340; exponent++) {
                assertThat(read(base + "^" + exponent))
                        .isEqualTo(BigInteger.valueOf(base).pow(exponent).min(TOO_LARGE));
            }
        }
    }

    @Test
    void sumsMatchBigInteger() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            BigInteger factor = new BigInteger(random.nextInt(20), random);
            int base = i % 2 == 0 ? 10 : 2 + random.nextInt(20);
            int exponent = random.nextInt(70);
            BigInteger addend = new BigInteger(random.nextInt(100), random);
            BigInteger term = factor.multiply(BigInteger.valueOf(base).pow(exponent));
            String raised = factor + (i % 4 == 0 ? "e" : "*" + base + "^") + exponent;
            String space = " ".repeat(random.nextInt(2));

            assertThat(read(raised + space + "+" + space + addend)).isEqualTo(term.add(addend));
            if (addend.compareTo(term) <= 0) {
                assertThat(read(raised + space + "-" + space + addend)).isEqualTo(term.subtract(addend));
            } else {
                assertRejected(raised + "-" + addend, "negative");
            }
        }
    }

    private static void assertRejected(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Rejected.class).hasMessageContaining(cause);
    }
}
