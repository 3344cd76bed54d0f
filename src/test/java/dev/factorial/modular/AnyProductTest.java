package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Remainders of products and fractions that no function has. The oracle counts the primes of every term. */
class AnyProductTest {
    private final Random random = new Random(27);

    @AutoClose
    private final Team team = Rig.USUAL.team();

    private final Workspace workspace = Remainders.workspace(Rig.USUAL.kernel(), team);

    /** Both the modulus and the integers draw on these, so that they often share some. */
    private BigInteger prime() {
        return switch (random.nextInt(8)) {
            case 0 -> ONE.shiftLeft(89).subtract(ONE);
            case 1 -> BigInteger.valueOf(2_147_483_659L);
            case 2 -> BigInteger.valueOf(1008 + random.nextInt(30)).nextProbablePrime();
            case 3 -> BigInteger.probablePrime(20 + random.nextInt(20), random);
            default ->
                BigInteger.valueOf(random.nextInt(1 << random.nextInt(11))).nextProbablePrime();
        };
    }

    private BigInteger modulus() {
        BigInteger m = ONE;
        for (int part = random.nextInt(4); part >= 0; part--) {
            BigInteger larger = m.multiply(prime().pow(1 + random.nextInt(1 << random.nextInt(8))));
            m = larger.bitLength() < 333 ? larger : m;
        }
        return m;
    }

    /** Each power comes with one that nearly cancels it, or the remainder would mostly be 0. */
    private PowerProduct product(Map<BigInteger, BigInteger> exponents) {
        List<Power> factorials = new ArrayList<>();
        List<Power> integers = new ArrayList<>();
        for (int pair = random.nextInt(4); pair > 0; pair--) {
            int n = random.nextInt(1 << random.nextInt(12));
            BigInteger exponent = exponent();
            factorials.add(new Power(BigInteger.valueOf(n + random.nextInt(1 << random.nextInt(6))), exponent));
            factorials.add(
                    new Power(BigInteger.valueOf(n), exponent.negate().add(BigInteger.valueOf(random.nextInt(4) / 3))));
        }
        factorials.forEach(power -> countPrimes(power, exponents));
        for (int integer = random.nextInt(3); integer > 0; integer--) {
            BigInteger exponent = exponent();
            BigInteger base = ONE;
            for (int factor = random.nextInt(5); factor > 0; factor--) {
                BigInteger p = prime();
                base = base.multiply(p);
                exponents.merge(p, exponent, BigInteger::add);
            }
            integers.add(new Power(base, exponent));
        }
        return new PowerProduct(factorials, integers);
    }

    private BigInteger exponent() {
        int bits = new int[] {1, 1, 2, 31, 32, 62, 64, 400}[random.nextInt(8)];
        BigInteger size = new BigInteger(bits, random).add(ONE);
        return random.nextInt(4) == 0 ? size.negate() : size;
    }

    private static void countPrimes(Power factorial, Map<BigInteger, BigInteger> exponents) {
        for (int term = 2; term <= factorial.base().intValueExact(); term++) {
            int rest = term;
            for (int p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
                for (; rest % p == 0; rest /= p) {
                    exponents.merge(BigInteger.valueOf(p), factorial.exponent(), BigInteger::add);
                }
            }
        }
    }

    @Test
    void seededProductsAndFractions() {
        int withoutInverse = 0;
        int notZero = 0;
        for (int round = 0; round < 400; round++) {
            BigInteger m = modulus();
            Allowance allowance = round % 2 == 0 ? Remainders.AMPLE : Allowance.NONE;
            RemainderPlanner planner = new RemainderPlanner(FactoredModulus.of(m), allowance, true);
            // The later ones may use the tables that the first have earned.
            for (int question = 0; question < 4; question++) {
                Map<BigInteger, BigInteger> exponents = new HashMap<>();
                PowerProduct product = product(exponents);
                exponents.values().removeIf(ZERO::equals);
                if (exponents.entrySet().stream()
                        .anyMatch(power -> power.getValue().signum() < 0
                                && m.mod(power.getKey()).equals(ZERO))) {
                    assertThatThrownBy(() -> planner.ofProduct(product).find(workspace), "%s modulo %d", product, m)
                            .isInstanceOf(NoInverseException.class);
                    withoutInverse++;
                    continue;
                }
                BigInteger expected = exponents.entrySet().stream()
                        .map(power -> power.getKey().modPow(power.getValue(), m))
                        .reduce(ONE.mod(m), (a, b) -> a.multiply(b).mod(m));
                assertThat(planner.ofProduct(product).find(workspace))
                        .as("%s modulo %d", product, m)
                        .isEqualTo(expected);
                notZero += expected.signum();
            }
        }
        assertThat(withoutInverse).isGreaterThan(100);
        assertThat(notZero).isGreaterThan(600);
    }
}
