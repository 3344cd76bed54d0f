package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.stream.LongStream;

/**
 * Plans remainders by one modulus, with a method for each form that a value can have.
 *
 * @param mayAddTables whether planning may decide on new tables. If not, it changes nothing, and threads may share it.
 */
public record RemainderPlanner(FactoredModulus modulus, Allowance allowance, boolean mayAddTables) {
    /** Measured, for each number up to the limit: sieving it, and a prime's share of the exponents and products. */
    private static final double COST_OF_SIEVING = 5;

    /** For a positive m, with no tables and no memory for transforms. */
    public static RemainderPlanner plain(long m) {
        return new RemainderPlanner(FactoredModulus.of(BigInteger.valueOf(m)), Allowance.NONE, false);
    }

    /** For a whole number. By a wide modulus, a pass over its primes may cost less than one over its terms. */
    public RemainderPlan ofProduct(PowerProduct product) {
        RemainderPlan plan = byParts(product);
        return isWide() && suitsPrimes(product.largestBase().max(product.exponentOf(2)))
                ? plan.orCheaper(ofPrimes(product.largestBase().intValueExact(), product.exponents()))
                : plan;
    }

    /** @deprecated Use {@link #ofProduct}. */
    @Deprecated
    public RemainderPlan ofQuotient(FactorialPowers quotient) {
        return byParts(quotient.form());
    }

    private RemainderPlan byParts(PowerProduct quotient) {
        List<RemainderPlan> parts = new ArrayList<>();
        Allowance left = allowance;
        for (TableAccount account : modulus.accounts()) {
            RemainderPlan part = new QuotientPlans(quotient, left).modulo(account, mayAddTables);
            parts.add(part);
            left = left.less(part.bytes());
        }
        for (long p : modulus.widePrimes()) {
            int k = Objects.requireNonNull(modulus.factoring().primes().get(p));
            parts.add(new QuotientPlans(quotient, Allowance.NONE).modulo(p, k));
        }
        if (!modulus.factoring().rest().equals(ONE)) {
            parts.add(WidePass.ofQuotient(quotient, modulus.factoring().rest()));
        }
        return modulus.parts().join(parts);
    }

    /** Whether {@link #ofPrimes} is worth comparing with another method, for a value with primes and exponents up to here. */
    public boolean suitsPrimes(BigInteger limit) {
        return isWide() && limit.compareTo(BigInteger.valueOf(allowance.sieveReach())) <= 0;
    }

    /** The product of p^exponent(p) over the primes up to {@code limit}. */
    public RemainderPlan ofPrimes(int limit, IntUnaryOperator exponent) {
        BigInteger m = modulus.value();
        return new RemainderPlan(COST_OF_SIEVING * limit, 0, workspace -> {
            Primes primes = workspace.sieve().apply(limit);
            return WideProduct.ofParts(limit, m, workspace.team(), (from, size, product) -> {
                EqualPowers powers = new EqualPowers(m, product);
                primes.forEach((int) from, (int) from + size, p -> powers.times(p, exponent.applyAsInt(p)));
                powers.flush();
            });
        });
    }

    /** The product of {@code count} numbers, {@code step} apart from {@code first} on. */
    public RemainderPlan ofProgression(int first, int step, int count) {
        return byOnePass(count, (part, workspace) -> part.product(first, step, count, workspace.team()))
                .orElseGet(() -> new RemainderPlan(
                        WideProduct.cost(count, Integer.SIZE),
                        0,
                        workspace ->
                                WideProduct.ofParts(count, modulus.value(), workspace.team(), (from, size, product) -> {
                                    for (long i = from; i < from + size; i++) {
                                        product.times(first + i * step);
                                    }
                                })));
    }

    /**
     * For a value whose factors can be multiplied modulo anything: once for m's odd part, and once for its twos. Empty
     * if m is 2^62 or more.
     */
    public Optional<RemainderPlan> byOnePass(double factors, ToLongBiFunction<Modulus, Workspace> pass) {
        if (isWide()) {
            return Optional.empty();
        }
        long m = modulus.value().longValueExact();
        long twos = Long.lowestOneBit(m);
        List<BigInteger> parts = LongStream.of(twos, m / twos)
                .filter(part -> part > 1)
                .mapToObj(BigInteger::valueOf)
                .toList();
        return Optional.of(ChineseRemainder.of(parts)
                .join(parts.stream()
                        .map(part -> RemainderPlan.ofLong(
                                factors, 0, workspace -> pass.applyAsLong(new Modulus(part.longValue()), workspace)))
                        .toList()));
    }

    private boolean isWide() {
        return modulus.value().bitLength() > PrimePower.MAX_BITS;
    }

    /** Multiplies neighbouring primes that have the same exponent, and raises their product to it once. */
    private static final class EqualPowers {
        private final BigInteger modulus;
        private final WideProduct whole;
        private WideProduct group;
        private int exponent;

        EqualPowers(BigInteger modulus, WideProduct whole) {
            this.modulus = modulus;
            this.whole = whole;
            this.group = new WideProduct(modulus);
        }

        void times(int prime, int itsExponent) {
            if (itsExponent == 1) {
                whole.times(prime);
            } else if (itsExponent > 1) {
                if (itsExponent != exponent) {
                    flush();
                    exponent = itsExponent;
                }
                group.times(prime);
            }
        }

        void flush() {
            whole.times(group.value().modPow(BigInteger.valueOf(exponent), modulus));
            group = new WideProduct(modulus);
        }
    }
}
