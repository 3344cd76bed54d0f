package dev.factorial.function;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * n! / (k₁! k₂! ⋯), where n is the sum of the parts. The largest part cancels all but the top k factors of n!, and the
 * other parts add up to k: for 1, 4, 4 and 2, it is 11 · 10 ⋯ 5 / (4! · 2! · 1!).
 */
record Multinomial(Quotient quotient, BigInteger k) implements OfTopFactors {
    static Signed of(List<BigInteger> parts) {
        BigInteger n = parts.stream().reduce(ZERO, BigInteger::add);
        BigInteger k = n.subtract(Collections.max(parts));
        // 0! and 1! divide nothing.
        List<BigInteger> bottom =
                parts.stream().filter(part -> part.compareTo(ONE) > 0).toList();
        return bottom.size() < 2 ? Permutations.of(n, k) : new Multinomial(new Quotient(ZERO, n, bottom), k);
    }

    @Override
    public long residue(Modulus prime, Team team) {
        long divisor = 1;
        for (int part : otherParts()) {
            divisor = prime.multiply(divisor, prime.factorial(part, team));
        }
        return prime.divide(prime.falling(quotient.top(), k.longValueExact(), team), divisor);
    }

    @Override
    public IntUnaryOperator inDivisor() {
        int[] others = otherParts();
        return prime -> Exponents.inFactorials(others, prime);
    }

    /** The value divides P(n, k), so its last factor is no longer than that one's can be. */
    @Override
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        return new Permutations(quotient.top(), k)
                .lastSquare(algorithm)
                .map(last -> new LastSquare(0, last.mostFactor(), prime -> 0));
    }

    /** All but the largest, in falling order. */
    private int[] otherParts() {
        return quotient.bottom().stream()
                .skip(1)
                .mapToInt(BigInteger::intValueExact)
                .toArray();
    }
}
