package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.List;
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

    /**
     * For a whole number, or a fraction whose denominator has an inverse. If it has none, this or the plan throws a {@link
     * NoInverseException}. The plan throws an {@link OutOfReachException} if a term below the line and the modulus share
     * several primes that are too large to tell apart.
     */
    public RemainderPlan ofProduct(PowerProduct product) {
        RemainderPlan plan = byParts(product);
        if (!suitsPrimes(product.largestBase()) || !Exponents.fitInts(product)) {
            return plan;
        }
        // By a wide modulus, a pass over its primes may cost less than one over its terms.
        double ofExponents = 0;
        for (Power power : product.factorials()) {
            ofExponents += power.base().doubleValue();
        }
        for (Power power : product.integers()) {
            ofExponents +=
                    COST_OF_SIEVING * product.integers().size() * power.base().doubleValue();
        }
        return plan.orCheaper(ofPrimes(product.largestBase().intValueExact(), product.exponents())
                .dearerBy(ofExponents));
    }

    /** @deprecated Use {@link #ofProduct}. */
    @Deprecated
    public RemainderPlan ofQuotient(FactorialPowers quotient) {
        return byParts(quotient.form());
    }

    private RemainderPlan byParts(PowerProduct quotient) {
        Allowance[] left = {allowance};
        return modulus.byParts(part -> {
            QuotientPlans plans = new QuotientPlans(quotient, left[0]);
            TableAccount account = part.account();
            if (account == null) {
                return part.isPrime()
                        ? plans.modulo(part.base(), part.k())
                        : new UnfactoredPart(quotient, part.base()).plan(left[0]);
            }
            RemainderPlan plan = plans.modulo(account, mayAddTables);
            left[0] = left[0].less(plan.bytes());
            return plan;
        });
    }

    /** Whether {@link #ofPrimes} is worth comparing with another method, for a value with primes up to here. */
    public boolean suitsPrimes(BigInteger limit) {
        return isWide() && limit.compareTo(BigInteger.valueOf(allowance.sieveReach())) <= 0;
    }

    /** The product of p^exponent(p) over the primes up to {@code limit}. */
    public RemainderPlan ofPrimes(int limit, IntUnaryOperator exponent) {
        BigInteger m = modulus.value();
        // The primes fall into about as many groups with one exponent as the limit's square root.
        double ofPowers = Math.sqrt(limit) * WideProduct.costOfAPower(BigInteger.valueOf(limit), m) / 2;
        return new RemainderPlan(COST_OF_SIEVING * limit + ofPowers, 0, workspace -> {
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
                .orElseGet(() -> new WideRun(BigInteger.valueOf(first), step, modulus.value())
                        .plan(BigInteger.valueOf(count), Allowance.NONE));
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
                .join(
                        parts.stream()
                                .map(part -> RemainderPlan.ofLong(
                                        factors,
                                        0,
                                        workspace -> pass.applyAsLong(new Modulus(part.longValue()), workspace)))
                                .toList(),
                        0));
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
            } else if (itsExponent != 0) {
                if (itsExponent != exponent) {
                    flush();
                    exponent = itsExponent;
                }
                group.times(prime);
            }
        }

        void flush() {
            if (exponent < 0 && !group.value().gcd(modulus).equals(ONE)) {
                throw new NoInverseException(group.value().gcd(modulus));
            }
            whole.times(group.value().modPow(BigInteger.valueOf(exponent), modulus));
            group = new WideProduct(modulus);
        }
    }
}
