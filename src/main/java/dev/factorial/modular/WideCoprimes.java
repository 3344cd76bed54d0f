package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A product of powers of {@linkplain PrimeFreeFactorial U}, modulo a wide prime power q = p^k. */
final class WideCoprimes {
    private final BigInteger p;
    private final int k;
    private final BigInteger q;
    private final Allowance allowance;

    WideCoprimes(BigInteger p, int k, Allowance allowance) {
        this.p = p;
        this.k = k;
        this.q = p.pow(k);
        this.allowance = allowance;
    }

    /** Each end is held as a factorial, with the exponent of its U. */
    RemainderPlan plan(PowerProduct ends) {
        RemainderPlan best = pass(ends.runs());
        if (ends.largestBase().compareTo(q.shiftRight(1)) > 0) {
            best = best.orCheaper(folded(ends.factorials()));
        }
        return k > 1 && best.cost() > costOfSeries(ends.factorials().size())
                ? best.orCheaper(bySeries(ends.factorials()))
                : best;
    }

    private RemainderPlan pass(List<Run> runs) {
        return new WidePass(runs, p, q).quotient(allowance);
    }

    /** As {@link PrimeFreeFactorial#fold} does for a narrow q. */
    private RemainderPlan folded(List<Power> ends) {
        boolean wholeIsMinusOne = p.testBit(0);
        boolean negative = false;
        List<Power> lower = new ArrayList<>();
        for (Power end : ends) {
            BigInteger[] blocksAndRest = end.base().divideAndRemainder(q);
            BigInteger mirrored = q.subtract(ONE).subtract(blocksAndRest[1]);
            boolean flips = wholeIsMinusOne && blocksAndRest[0].testBit(0);
            if (blocksAndRest[1].compareTo(mirrored) <= 0) {
                lower.add(new Power(blocksAndRest[1], end.exponent()));
            } else {
                lower.add(new Power(mirrored, end.exponent().negate()));
                flips ^= wholeIsMinusOne ^ mirrored.subtract(mirrored.divide(p)).testBit(0);
            }
            negative ^= flips && end.exponent().testBit(0);
        }
        RemainderPlan plan = pass(new PowerProduct(lower, List.of()).runs());
        return negative ? plan.negated(q) : plan;
    }

    /**
     * Newton's series, with quotients for its differences. Let g(x) = (px + 1) ⋯ (px + p − 1), and Δg(x) = g(x + 1) / g(x).
     * Each Δ brings the result one power of p closer to 1, so k of them give any U(px) = g(0) ⋯ g(x − 1):
     *
     * <pre>    U(px) ≡ g(0)^C(x, 1) · Δg(0)^C(x, 2) · Δ²g(0)^C(x, 3) ⋯</pre>
     *
     * Modulo 8, g is 1, 3, 5, so Δg(0) = 3 and Δ²g(0) = 5/9 ≡ 5. Then U(8) ≡ 1⁴ · 3⁶ · 5⁴ ≡ 1, as 1 · 3 · 5 · 7 is.
     */
    private RemainderPlan bySeries(List<Power> ends) {
        RemainderPlan lastTerms = pass(ends.stream()
                .map(end -> new Run(end.base().subtract(end.base().mod(p)), end.base(), end.exponent()))
                .toList());
        List<RemainderPlan> blocks = new ArrayList<>();
        for (int x = 0; x < k; x++) {
            blocks.add(new WideRun(p.multiply(BigInteger.valueOf(x)).add(ONE), 1, q).plan(p.subtract(ONE), allowance));
        }
        double cost = costOfSeries(ends.size())
                + lastTerms.cost()
                + blocks.stream().mapToDouble(RemainderPlan::cost).sum();
        long bytes = blocks.stream().mapToLong(RemainderPlan::bytes).reduce(lastTerms.bytes(), Math::max);
        return new RemainderPlan(cost, bytes, workspace -> {
            BigInteger[] g = blocks.stream().map(block -> block.find(workspace)).toArray(BigInteger[]::new);
            Runnable checkpoint = workspace.team()::checkCancelled;
            return times(series(g, exponents(ends, checkpoint), checkpoint), lastTerms.find(workspace));
        });
    }

    private double costOfSeries(int ends) {
        double ofAnEnd = WideProduct.costOfAProduct(q) * (1.5 + k / 100.0);
        return k * (k * WideProduct.costOfAProduct(q) + WideProduct.costOfAPower(q, q) + ends * ofAnEnd);
    }

    /**
     * For each j below k, the sum over the ends of their exponent times C(x, j + 1). It matters only modulo Euler's φ(q),
     * so its falling factorials are taken modulo φ(q) · k!, and divided last.
     */
    private BigInteger[] exponents(List<Power> ends, Runnable checkpoint) {
        BigInteger[] factorials = new BigInteger[k];
        Arrays.setAll(factorials, j -> j == 0 ? ONE : factorials[j - 1].multiply(BigInteger.valueOf(j + 1L)));
        BigInteger period = q.subtract(q.divide(p)).multiply(factorials[k - 1]);
        BigInteger[] sums = new BigInteger[k];
        Arrays.fill(sums, ZERO);
        for (Power end : ends) {
            checkpoint.run();
            BigInteger x = end.base().divide(p);
            BigInteger falling = end.exponent();
            for (int j = 0; j < k; j++) {
                falling = falling.multiply(x.subtract(BigInteger.valueOf(j))).mod(period);
                sums[j] = sums[j].add(falling);
            }
        }
        Arrays.setAll(sums, j -> sums[j].divide(factorials[j]).mod(q.subtract(q.divide(p))));
        return sums;
    }

    /** The inverses are carried along, so that no quotient takes a division. */
    private BigInteger series(BigInteger[] g, BigInteger[] exponents, Runnable checkpoint) {
        BigInteger[] inverses =
                Arrays.stream(g).map(block -> block.modInverse(q)).toArray(BigInteger[]::new);
        BigInteger product = ONE;
        for (int j = 0; j < k; j++) {
            checkpoint.run();
            product = times(product, g[0].modPow(exponents[j], q));
            for (int x = 0; x < k - 1 - j; x++) {
                BigInteger quotient = times(g[x + 1], inverses[x]);
                inverses[x] = times(inverses[x + 1], g[x]);
                g[x] = quotient;
            }
        }
        return product;
    }

    private BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b).mod(q);
    }
}
