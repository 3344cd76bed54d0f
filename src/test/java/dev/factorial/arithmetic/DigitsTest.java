package dev.factorial.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Numbers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DigitsTest {
    private static final BigInteger PRIME = BigInteger.valueOf(Residues.PRIME);

    private final SplittableRandom random = new SplittableRandom(5);
    private final Rig rig = new Rig(Rig.USUAL.kernel(), 3);
    private final Team team = rig.team();

    @AfterEach
    void closeTeam() {
        team.close();
    }

    @Test
    void printsSignedLimbsInEveryBase() {
        for (Radix radix : usualAndWide()) {
            int base = radix.base();
            for (int round = 0; round < 20; round++) {
                int size = random.nextInt(1, round < 18 ? 30 : 2500);
                int zeros = random.nextInt(4);
                Limbs limbs =
                        Numbers.of(size + 2, i -> i < size ? anyLimb() : (i - size) * random.nextInt(1, 999), team);
                BigInteger value = Numbers.value(limbs, radix.limbBase())
                        .multiply(BigInteger.valueOf(base).pow(zeros));

                Digits digits = new Arithmetic(rig.kernel(), radix, team).digits(limbs, zeros);

                assertThat(Rig.text(digits)).isEqualTo(value.toString(base));
                assertThat(digits.residue(team)).isEqualTo(value.mod(PRIME).longValue());
            }
        }
    }

    /** The residue check sees limbs, not text, so the step from one to the other is tested for every limb. */
    @Test
    void printsEveryPossibleLimb() {
        for (Radix radix : usualAndWide()) {
            int base = radix.base();
            int width = radix.limbDigits();
            int count = radix.limbBase();
            String text = Rig.text(digits(radix, count + 1, i -> i < count ? count - 1 - i : 1, 0));
            for (int limb = 0; limb < count; limb++) {
                int start = 1 + limb * width;
                if (Integer.parseInt(text, start, start + width, base) != limb) {
                    throw new AssertionError("limb " + limb + " in base " + base);
                }
            }
            assertThat(text).hasSize(1 + count * width).isEqualTo(text.toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void borrowsAndCarriesAcrossThreadsAndPages() {
        int size = Limbs.PAGE + 5000;
        Radix decimal = Radix.of(10);

        Digits nines = digits(decimal, size + 1, i -> i == 0 ? -1 : i / size, 0);
        Digits power = digits(decimal, size + 1, i -> i == 0 ? 100_000 : i < size ? 99_999 : 0, 0);

        assertThat(Rig.text(nines).equals("9".repeat(5 * size))).isTrue();
        assertThat(Rig.text(power).equals("1" + "0".repeat(5 * size))).isTrue();
        assertThat(power.residue(team))
                .isEqualTo(BigInteger.TEN
                        .modPow(BigInteger.valueOf(5L * size), PRIME)
                        .longValue());
    }

    @Test
    void rendersAnySliceAndTouchesNothingElse() {
        for (int base : new int[] {2, 10, 16, 36}) {
            Radix radix = Radix.of(base);
            Digits digits = digits(radix, 40, i -> random.nextInt(1, i < 39 ? radix.limbBase() : 40), 7);
            String whole = Rig.text(digits);
            for (int round = 0; round < 3000; round++) {
                int first = random.nextInt(whole.length() + 1);
                int length = random.nextInt(whole.length() - first + 1);
                byte[] text = new byte[length + 40];
                Arrays.fill(text, (byte) '.');

                digits.render(first, length, text, 20);

                assertThat(new String(text, StandardCharsets.US_ASCII))
                        .isEqualTo(".".repeat(20) + whole.substring(first, first + length) + ".".repeat(20));
            }
        }
    }

    @Test
    void countsDigitsPastTheRangeOfAnInt() {
        Digits digits = digits(Radix.of(10), 1, i -> 12, 5_000_000_000L);
        byte[] text = new byte[2];

        digits.render(5_000_000_000L, 2, text, 0);

        assertThat(digits.count()).isEqualTo(5_000_000_002L);
        assertThat(text).containsExactly('0', '0');
        assertThatThrownBy(() -> digits.render(5_000_000_001L, 2, text, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void refusesLimbsThatAreNoNaturalNumber() {
        assertThatThrownBy(() -> digits(Radix.of(10), 3, i -> -1, 0)).isInstanceOf(ArithmeticException.class);
    }

    private static List<Radix> usualAndWide() {
        return IntStream.rangeClosed(Radix.MIN, Radix.MAX)
                .boxed()
                .flatMap(base -> Stream.of(Radix.of(base), Radix.of(base, 1)))
                .toList();
    }

    private int anyLimb() {
        int[] edges = {0, 0, -1, 1, Limbs.MAX_MAGNITUDE, -Limbs.MAX_MAGNITUDE};
        return random.nextBoolean()
                ? edges[random.nextInt(edges.length)]
                : random.nextInt(-Limbs.MAX_MAGNITUDE, Limbs.MAX_MAGNITUDE);
    }

    private Digits digits(Radix radix, int size, IntUnaryOperator limb, long zeros) {
        return new Arithmetic(rig.kernel(), radix, team).digits(Numbers.of(size, limb, team), zeros);
    }
}
