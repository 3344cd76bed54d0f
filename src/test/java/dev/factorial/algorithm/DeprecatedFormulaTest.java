package dev.factorial.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The service no longer computes through {@link Formula}, but it was released, so it must still work. */
@SuppressWarnings("deprecation")
class DeprecatedFormulaTest {
    @ParameterizedTest
    @CsvSource({
        "FACTORIAL, factorial, 30, 265252859812191058636308480000000, 14",
        "SWING, swing, 70, 112186277816662845432, 2"
    })
    void stillComputesAndDescribesItsValue(Formula formula, String label, int n, BigInteger value, int threes) {
        try (Team team = Rig.USUAL.team()) {
            Arithmetic arithmetic = new Arithmetic(Rig.USUAL.kernel(), Radix.of(10), team);

            Digits digits = formula.compute(n, Algorithm.AUTO, new PrimeSieve().upTo(n), arithmetic);

            assertThat(Rig.text(digits)).isEqualTo(value.toString());
            assertThat(formula.residue(n, team))
                    .isEqualTo(Residues.MODULUS.reduce(value))
                    .isEqualTo(digits.residue(team));
            assertThat(formula.logarithmBound(n)).isGreaterThanOrEqualTo(Math.log(value.doubleValue()));
            assertThat(formula.quotient(BigInteger.valueOf(n)).digitCount(10)).isEqualTo(digits.count());
            assertThat(formula.exponent(n, 3)).isEqualTo(threes);
            assertThat(formula.label()).isEqualTo(label);
        }
    }
}
