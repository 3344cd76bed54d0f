package dev.factorial.modular;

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
        RemainderPlan best = modulo(power.p(), power.k(), power);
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
    RemainderPlan modulo(long p, int k) {
        return modulo(p, k, null);
    }

    private RemainderPlan modulo(long p, int k, @Nullable PrimePower known) {
        int v = exponentUpTo(p, k);
        if (v == k) {
            return RemainderPlan.ZERO;
        }
        PrimeFreeFactorial part = new PrimeFreeFactorial(quotient, p);
        BigInteger needed = BigInteger.valueOf(p).pow(k - v);
        RemainderPlan coprimes = needed.bitLength() > PrimePower.MAX_BITS
                ? WidePass.ofCoprimes(part, needed)
                : coprimes(part, known != null && v == 0 ? known : PrimePower.of(p, k - v));
        return new RemainderPlan(
                coprimes.cost(), coprimes.bytes(), workspace -> whole(part, coprimes.find(workspace), v, needed));
    }

    /** Polynomials suit a high power of a small prime, and the pass suits a large prime or a value with few factors. */
    private RemainderPlan coprimes(PrimeFreeFactorial part, PrimePower power) {
        if (power.p() > 2 && power.k() == 1) {
            return CoprimePass.plan(part, power, allowance);
        }
        List<Power> ends = part.ends().factorials();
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
        double cost = table.costOfALookUp() * part.endCount() + (isNew ? table.costToFill() : 0);
        return new RemainderPlan(cost, isNew ? table.bytesToFill() : 0, workspace -> {
            table.fill(workspace);
            int v = exponentUpTo(power.p(), power.k());
            if (v == power.k()) {
                return BigInteger.ZERO;
            }
            BigInteger coprimes = BigInteger.valueOf(table.product(part));
            return v == 0 && quotient.integers().isEmpty()
                    ? coprimes
                    : whole(part, coprimes, v, BigInteger.valueOf(power.p()).pow(power.k() - v));
        });
    }

    private int exponentUpTo(long p, int k) {
        BigInteger exponent = quotient.exponentOf(p);
        return exponent.bitLength() < Integer.SIZE ? Math.min(k, exponent.intValue()) : k;
    }

    /** The value, given the product of its p-free part's U modulo p^(k − v). */
    private static BigInteger whole(PrimeFreeFactorial part, BigInteger coprimes, int v, BigInteger needed) {
        return coprimes.multiply(part.ofIntegers(needed))
                .mod(needed)
                .multiply(BigInteger.valueOf(part.p()).pow(v));
    }
}
