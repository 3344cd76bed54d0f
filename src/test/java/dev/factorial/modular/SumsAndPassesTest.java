package dev.factorial.modular;

import static dev.factorial.function.MathFunction.SUBFACTORIAL;
import static dev.factorial.function.MathFunction.SUPERFACTORIAL;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Remainders of the subfactorial and the superfactorial, at n too large for their values. */
class SumsAndPassesTest {
    private final Random random = new Random(20);

    @AutoClose
    private final Team team = new Rig(Rig.SCALAR, 3).team();

    private BigInteger remainder(MathFunction function, BigInteger n, BigInteger m) {
        return Remainders.of(new Expression(function, List.of(n)), m, team);
    }

    /** The sizes lie on both sides of a long, and of each limb of the differences. */
    @ParameterizedTest
    @ValueSource(ints = {20, 61, 62, 63, 88, 89, 132, 308, 332})
    void aLongPassAgreesWithThePlainRecurrences(int bits) {
        BigInteger m = BigInteger.probablePrime(bits, random).multiply(BigInteger.valueOf(bits % 4 == 0 ? 1 : 72));
        int n = 50_000 + random.nextInt(100_000);
        BigInteger subfactorial = ONE;
        BigInteger factorial = ONE;
        BigInteger superfactorial = ONE;
        for (int k = 1; k <= n; k++) {
            subfactorial = subfactorial
                    .multiply(BigInteger.valueOf(k))
                    .add(BigInteger.valueOf(k % 2 == 0 ? 1 : -1))
                    .mod(m);
            factorial = factorial.multiply(BigInteger.valueOf(k)).mod(m);
            superfactorial = superfactorial.multiply(factorial).mod(m);
        }

        assertThat(remainder(SUBFACTORIAL, BigInteger.valueOf(n), m)).isEqualTo(subfactorial);
        assertThat(remainder(SUPERFACTORIAL, BigInteger.valueOf(n), m)).isEqualTo(superfactorial);
    }

    @Test
    void aVastSubfactorialObeysEulersRecurrence() {
        for (int round = 0; round < 40; round++) {
            BigInteger n = new BigInteger(332, random);
            BigInteger p = BigInteger.probablePrime(2 + random.nextInt(round % 2 == 0 ? 8 : 16), random);
            BigInteger m = p.pow(1 + random.nextInt((round % 2 == 0 ? 300 : 50) / p.bitLength()))
                    .shiftLeft(random.nextInt(20));
            BigInteger before = remainder(SUBFACTORIAL, n, m).add(remainder(SUBFACTORIAL, n.subtract(ONE), m));

            assertThat(remainder(SUBFACTORIAL, n.add(ONE), m))
                    .as("!%d modulo %d", n, m)
                    .isEqualTo(before.multiply(n).mod(m));
        }
    }

    @Test
    void aSuperfactorialVanishesOnlyOnceItHasEveryPrimeOften() {
        BigInteger m = BigInteger.valueOf(1009).pow(3);

        assertThat(remainder(SUPERFACTORIAL, BigInteger.valueOf(1010), m).gcd(m))
                .isEqualTo(1009 * 1009);
        assertThat(remainder(SUPERFACTORIAL, BigInteger.valueOf(1011), m)).isZero();
    }
}
