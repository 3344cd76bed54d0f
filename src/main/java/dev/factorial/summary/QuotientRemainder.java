package dev.factorial.summary;

import dev.factorial.arithmetic.Modulus;
import java.math.BigInteger;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A quotient of factorials modulo m, for each prime power p^k of m in turn. If p divides the value v times, the value is
 * p^v times its p-free part, which is needed only modulo p^(k − v), and not at all if v reaches k.
 *
 * <p>C(6, 5) = 6 modulo 10: it has one 2, so it is 0 modulo 2; it has no 5, and U(6) / U(5) ≡ 1 modulo 5. That gives 6.
 */
final class QuotientRemainder {
    private QuotientRemainder() {}

    static Remainder of(Quotient quotient, long m) {
        return Remainder.joined(
                PrimePower.in(m).stream().collect(Collectors.toMap(PrimePower::value, power -> of(quotient, power))));
    }

    private static Remainder of(Quotient quotient, PrimePower power) {
        PrimeFreeFactorial split = PrimeFreeFactorial.of(quotient, power.p());
        if (split.exponent().compareTo(BigInteger.valueOf(power.k())) >= 0) {
            return Remainder.ZERO;
        }
        PrimePower needed =
                new PrimePower(power.p(), power.k() - split.exponent().intValueExact());
        Remainder coprimes = coprimes(needed, split.ends());
        long multiple = power.value() / needed.value();
        return new Remainder(
                coprimes.cost(), team -> multiple * split.withTwos(coprimes.find(team), new Modulus(needed.value())));
    }

    /** Polynomials suit a high power of a small prime, and the pass suits a large prime or a value with few factors. */
    private static Remainder coprimes(PrimePower power, Map<BigInteger, Integer> ends) {
        double byPolynomials = CoprimeProduct.cost(power, ends.size());
        if (power.p() > 2) {
            CoprimePass pass = new CoprimePass(power, ends);
            if (power.k() == 1 || pass.length() <= byPolynomials) {
                return new Remainder((double) pass.length(), pass::product);
            }
        }
        // A prime whose square is at most 10^18 fits an int.
        return new Remainder(
                byPolynomials, team -> new CoprimeProduct((int) power.p(), power.k(), team::checkCancelled).upTo(ends));
    }
}
