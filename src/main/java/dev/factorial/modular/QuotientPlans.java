package dev.factorial.modular;

import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans a quotient of factorials modulo one prime power p^k. If p divides the value v times, the value is p^v times its
 * {@linkplain PrimeFreeFactorial p-free part}, which is needed only modulo p^(k − v), and not at all if v reaches k.
 *
 * <p>C(6, 5) = 6 modulo 10: it has one 2, so it is 0 modulo 2; it has no 5, and U(6) / U(5) ≡ 1 modulo 5. That gives 6.
 */
record QuotientPlans(PowerProduct quotient, Allowance allowance) {
    /** Planning without a table costs about this, so a table that answers for less is taken without a comparison. */
    static final double COST_OF_PLANNING = 2000;

    private static final double COST_OF_PLANNING_AN_END = 100;

    /** An end that does not fit a long takes divisions of {@code BigInteger}s. */
    private static final double COST_OF_A_WIDE_END = 150;

    /** With the account's table if that is the cheapest way. If {@code charged}, the account may decide on a new one. */
    RemainderPlan modulo(TableAccount account, boolean charged) {
        PrimePower power = account.power();
        PrimeFreeFactorial part = new PrimeFreeFactorial(quotient, power.p());
        double planning = COST_OF_PLANNING + COST_OF_PLANNING_AN_END * part.endCount();
        BigInteger top = quotient.largestBase();
        CoprimeTable table = account.tableFor(
                Math.min(power.value() / 2, top.bitLength() < Long.SIZE ? top.longValue() : Long.MAX_VALUE));
        if (table != null && table.costOfALookUp() * part.endCount() <= planning) {
            return byTable(table, power, false);
        }
        RemainderPlan best = modulo(BigInteger.valueOf(power.p()), power.k(), power);
        if (best.equals(RemainderPlan.ZERO)) {
            return best;
        }
        long[] largestEnd = {0};
        part.fold(power, (end, times) -> largestEnd[0] = Math.max(largestEnd[0], end));
        table = account.tableFor(largestEnd[0]);
        if (table != null) {
            best = best.orCheaper(byTable(table, power, false));
        }
        CoprimeTable earned =
                charged ? account.charge(largestEnd[0], part.endCount(), best.cost() + planning, allowance) : null;
        return earned == null ? best : byTable(earned, power, true);
    }

    /** Without a table, for a prime power of any size. */
    RemainderPlan modulo(BigInteger p, int k) {
        return modulo(p, k, null);
    }

    private RemainderPlan modulo(BigInteger p, int k, @Nullable PrimePower known) {
        int v = exponentUpTo(p, k);
        if (v == k) {
            return RemainderPlan.ZERO;
        }
        BigInteger needed = p.pow(k - v);
        RemainderPlan coprimes = needed.bitLength() > PrimePower.MAX_BITS
                ? new WideCoprimes(p, k - v, allowance).plan(PrimeFreeFactorial.ends(quotient, p))
                : coprimes(known != null && v == 0 ? known : PrimePower.of(p.longValueExact(), k - v));
        return new RemainderPlan(
                coprimes.cost() + costOfIntegers(needed),
                coprimes.bytes(),
                workspace -> whole(coprimes.find(workspace), p, v, needed));
    }

    /** Polynomials suit a high power of a small prime, and the pass suits a large prime or a value with few factors. */
    private RemainderPlan coprimes(PrimePower power) {
        PrimeFreeFactorial part = new PrimeFreeFactorial(quotient, power.p());
        if (power.p() > 2 && power.k() == 1) {
            return CoprimePass.plan(part, power, allowance);
        }
        List<Power> ends =
                PrimeFreeFactorial.ends(quotient, BigInteger.valueOf(power.p())).factorials();
        // A prime whose square is below 2^62 fits an int.
        RemainderPlan byPolynomials = RemainderPlan.ofLong(
                CoprimeProduct.cost(power, ends.size()),
                0,
                workspace ->
                        new CoprimeProduct((int) power.p(), power.k(), workspace.team()::checkCancelled).upTo(ends));
        return power.p() == 2
                ? byPolynomials
                : CoprimePass.plan(part, power, allowance).orCheaper(byPolynomials);
    }

    private RemainderPlan byTable(CoprimeTable table, PrimePower power, boolean isNew) {
        PrimeFreeFactorial part = new PrimeFreeFactorial(quotient, power.p());
        BigInteger p = BigInteger.valueOf(power.p());
        double ofAnEnd =
                table.costOfALookUp() + (quotient.largestBase().bitLength() < Long.SIZE ? 0 : COST_OF_A_WIDE_END);
        double cost = ofAnEnd * part.endCount() + costOfIntegers(p) + (isNew ? table.costToFill() : 0);
        return new RemainderPlan(cost, isNew ? table.bytesToFill() : 0, workspace -> {
            table.fill(workspace);
            int v = exponentUpTo(p, power.k());
            if (v == power.k()) {
                return BigInteger.ZERO;
            }
            BigInteger coprimes = BigInteger.valueOf(table.product(part, workspace.team()));
            return v == 0 && quotient.integers().isEmpty() ? coprimes : whole(coprimes, p, v, p.pow(power.k() - v));
        });
    }

    private int exponentUpTo(BigInteger p, int k) {
        BigInteger exponent = Exponents.inProduct(quotient, p);
        if (exponent.signum() < 0) {
            throw new NoInverseException(p);
        }
        return exponent.bitLength() < Integer.SIZE ? Math.min(k, exponent.intValue()) : k;
    }

    private double costOfIntegers(BigInteger modulus) {
        double cost = 0;
        for (Power integer : quotient.integers()) {
            cost += integer.base().bitLength()
                    + WideProduct.costOfAPower(integer.exponent(), modulus)
                    + WideProduct.costOfAnInverse(modulus);
        }
        return cost;
    }

    /** The value, given the product of its p-free part's U modulo p^(k − v). */
    private BigInteger whole(BigInteger coprimes, BigInteger p, int v, BigInteger needed) {
        return coprimes.multiply(PrimeFreeFactorial.ofIntegers(quotient, p, needed))
                .mod(needed)
                .multiply(p.pow(v));
    }
}
