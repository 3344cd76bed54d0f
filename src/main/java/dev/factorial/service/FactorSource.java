package dev.factorial.service;

import static java.math.BigInteger.ONE;

import dev.factorial.function.Expression;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.service.PrimesOfTerms.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Factorisation} must know of a value.
 *
 * @param terms every prime of the value divides one of them; highest first
 * @param exponent of any prime
 * @param inInts the same and faster, if all primes and exponents fit an int
 * @param costOfAPrime what a large prime's exponent costs
 * @param costOfSmallPrimes what all the small ones cost besides, as more factorials have them
 */
record FactorSource(
        List<Terms> terms,
        UnaryOperator<BigInteger> exponent,
        @Nullable IntUnaryOperator inInts,
        double costOfAPrime,
        double costOfSmallPrimes) {
    // Measured, in the units of WorkPlan.cost. The first includes the prime's text.
    private static final double COST_OF_A_PRIME = 120;
    private static final double COST_OF_A_NUMBER_IN_INTS = 0.5;
    private static final double COST_OF_A_NUMBER = 5;

    static FactorSource of(PowerProduct product) {
        List<Terms> terms = new ArrayList<>();
        product.runs().forEach(run -> terms.add(new Terms(run.high(), 1, run.count())));
        product.integers().forEach(power -> terms.add(new Terms(power.base(), 1, ONE)));
        terms.sort(Comparator.comparing(Terms::last).reversed());
        IntUnaryOperator inInts = Exponents.fitInts(product) ? product.exponents() : null;
        // The shortest factorials have only small primes.
        double shortBases = 0;
        List<Power> longFactorials = new ArrayList<>();
        for (Power factorial : product.factorials()) {
            if (inInts != null || factorial.base().doubleValue() <= PrimesOfTerms.ALWAYS_SIEVED) {
                shortBases += factorial.base().doubleValue();
            } else {
                longFactorials.add(factorial);
            }
        }
        double ofLong = Exponents.costInProduct(new PowerProduct(longFactorials, product.integers())) / 3;
        return new FactorSource(
                terms,
                prime -> Exponents.inProduct(product, prime),
                inInts,
                COST_OF_A_PRIME + ofLong,
                shortBases * (inInts != null ? COST_OF_A_NUMBER_IN_INTS : COST_OF_A_NUMBER));
    }

    /** For a product of primes, which the limits have admitted. */
    static FactorSource of(Expression expression) {
        return expression.form().map(FactorSource::of).orElseGet(() -> {
            BigInteger last = expression.largestFactor();
            Terms terms = new Terms(last, expression.stepOfTerms().orElse(1), expression.factorCount());
            return new FactorSource(
                    last.compareTo(ONE) > 0 ? List.of(terms) : List.of(),
                    prime -> expression.exponentOf(prime.longValueExact()),
                    expression.exponentOf(2).bitLength() < Integer.SIZE
                            ? expression.primeExponents().orElseThrow()
                            : null,
                    COST_OF_A_PRIME + expression.costOfExponent(Math.max(2, last.longValueExact())),
                    0);
        });
    }
}
