package dev.factorial.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulusTest {
    @ParameterizedTest
    @ValueSource(
            longs = {2, 3, 9, 1024, 1_000_000_007, 999_999_999_999_999_989L, 1L << 59, Residues.PRIME, (1L << 62) - 1})
    void agreesWithBigInteger(long m) {
        Modulus modulus = new Modulus(m);
        BigInteger big = BigInteger.valueOf(m);
        SplittableRandom random = new SplittableRandom(m);
        try (Team team = Rig.USUAL.team()) {
            for (int round = 0; round < 300; round++) {
                long a = random.nextLong(1L << random.nextInt(1, 63));
                long b = random.nextLong(1L << random.nextInt(1, 62));
                assertThat(modulus.multiply(a, -b))
                        .isEqualTo(modulus.reduce(BigInteger.valueOf(a).multiply(BigInteger.valueOf(-b))));
                assertThat(modulus.power(a, b))
                        .isEqualTo(BigInteger.valueOf(a)
                                .modPow(BigInteger.valueOf(b), big)
                                .longValueExact());
                if (BigInteger.valueOf(b).gcd(big).equals(BigInteger.ONE)) {
                    assertThat(modulus.multiply(modulus.divide(a, b), b)).isEqualTo(a % m);
                }

                // Also across 2^31, where factors stop going in pairs, and across the end of a part.
                long first = round % 3 == 0 ? (1L << 31) - random.nextInt(200) : b;
                int step = random.nextInt(1, 9);
                int count = round % 100 == 0 ? 70_000 : random.nextInt(60);
                BigInteger product = BigInteger.ONE;
                for (int i = 0; i < count; i++) {
                    product = product.multiply(BigInteger.valueOf(first + (long) i * step))
                            .mod(big);
                }
                assertThat(modulus.product(first, step, count, team)).isEqualTo(product.longValueExact());
            }
        }
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Modulus(6));
        assertThatThrownBy(() -> new Modulus(9).divide(1, 6)).isInstanceOf(ArithmeticException.class);
    }
}
