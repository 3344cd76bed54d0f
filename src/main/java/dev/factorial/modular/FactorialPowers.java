package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import java.math.BigInteger;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A whole quotient of factorials. It is reduced modulo m for each prime power p^k of m in turn. If p divides the value v times, the value is
 * p^v times its p-free part, which is needed only modulo p^(k − v), and not at all if v reaches k.
 *
 * <p>C(6, 5) = 6 modulo 10: it has one 2, so it is 0 modulo 2; it has no 5, and U(6) / U(5) ≡ 1 modulo 5. That gives 6.
 *
 * @param factorials each factorial's argument, with its exponent, which is negative below the line
 * @param twos the exponent of a further factor 2
 */
public record FactorialPowers(Map<BigInteger, Integer> factorials, BigInteger twos) {

    /** For an m from 1 to 10^18. */
    public RemainderPlan modulo(long m) {
        return RemainderPlan.joined(
                PrimePower.in(m).stream().collect(Collectors.toMap(PrimePower::value, power -> modulo(power))));
    }

    private RemainderPlan modulo(PrimePower power) {
        PrimeFreeFactorial split = PrimeFreeFactorial.of(this, power.p());
        if (split.exponent().compareTo(BigInteger.valueOf(power.k())) >= 0) {
            return RemainderPlan.ZERO;
        }
        PrimePower needed =
                new PrimePower(power.p(), power.k() - split.exponent().intValueExact());
        RemainderPlan coprimes = coprimes(needed, split.ends());
        long multiple = power.value() / needed.value();
        return new RemainderPlan(
                coprimes.cost(), team -> multiple * split.withTwos(coprimes.find(team), new Modulus(needed.value())));
    }

    /** Polynomials suit a high power of a small prime, and the pass suits a large prime or a value with few factors. */
    private static RemainderPlan coprimes(PrimePower power, Map<BigInteger, Integer> ends) {
        double byPolynomials = CoprimeProduct.cost(power, ends.size());
        if (power.p() > 2) {
            CoprimePass pass = new CoprimePass(power, ends);
            if (power.k() == 1 || pass.length() <= byPolynomials) {
                return new RemainderPlan((double) pass.length(), pass::product);
            }
        }
        // A prime whose square is at most 10^18 fits an int.
        return new RemainderPlan(
                byPolynomials, team -> new CoprimeProduct((int) power.p(), power.k(), team::checkCancelled).upTo(ends));
    }
}
