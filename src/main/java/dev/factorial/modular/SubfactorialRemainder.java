package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.fft.Montgomery;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;

/**
 * !n modulo m. Read from its last term, the sum is (−1)^n · !n = 1 + f + f (f + 1) + f (f + 1) (f + 2) + …, with f = −n.
 *
 * <p>So only n modulo m matters, and the terms are 0 from the first factor that m divides. Modulo p^k they are also 0
 * after p · k factors. For !100 modulo 7, f ≡ −2, and the sum is 1 − 2 + 2 = 1.
 */
public final class SubfactorialRemainder {
    // Measured, in the units of RemainderPlan.cost.
    private static final double COST_IN_LONGS = 4;

    /** From about here, {@link #inBlocks} pays. */
    private static final int LEAST_FOR_BLOCKS = 10_000;

    /** The differences of longer blocks would not fit the level 2 cache. */
    private static final int MAX_BLOCK = 1024;

    private final BigInteger modulus;

    /** A run of factors: their product, and the sum of the products of the first 0, 1, 2, … of them, short of all. */
    private record Run(BigInteger product, BigInteger sum) {}

    private SubfactorialRemainder(BigInteger modulus) {
        this.modulus = modulus;
    }

    public static RemainderPlan plan(BigInteger n, FactoredModulus m) {
        return m.byParts(power -> {
            BigInteger part = power.value();
            BigInteger terms = n.mod(part).add(ONE).min(power.base().multiply(BigInteger.valueOf(power.k())));
            return new RemainderPlan(
                    cost(terms.doubleValue(), part),
                    0,
                    workspace -> of(n, terms.longValueExact(), part, workspace.team()));
        });
    }

    private static double cost(double terms, BigInteger modulus) {
        if (OrderedPass.suitsLongs(modulus)) {
            return COST_IN_LONGS * terms;
        }
        double ofAStep = WideProduct.costOfAProduct(modulus);
        double ofBlocks = 2 * terms * FiniteDifferences.costOfADegree(modulus) + 10 * ofAStep * terms / blockFor(terms);
        return terms < LEAST_FOR_BLOCKS ? ofAStep * terms : ofBlocks;
    }

    /** By all n + 1 terms. */
    public static BigInteger of(BigInteger n, BigInteger modulus, Team team) {
        return of(n, n.longValueExact() + 1, modulus, team);
    }

    /** By a few terms, on the calling thread. All later terms must be multiples of the modulus. */
    public static BigInteger ofFewTerms(BigInteger n, int terms, BigInteger modulus) {
        SubfactorialRemainder pass = new SubfactorialRemainder(modulus);
        return pass.signed(n, pass.stepwise(n.negate(), terms));
    }

    private static BigInteger of(BigInteger n, long terms, BigInteger modulus, Team team) {
        SubfactorialRemainder pass = new SubfactorialRemainder(modulus);
        OrderedPass.Run<Run> run = (from, count, checkpoint) -> {
            BigInteger first = BigInteger.valueOf(from).subtract(n).mod(modulus);
            if (OrderedPass.suitsLongs(modulus)) {
                return pass.inLongs(first, count, checkpoint);
            }
            return count < LEAST_FOR_BLOCKS ? pass.stepwise(first, count) : pass.inBlocks(first, count, checkpoint);
        };
        return pass.signed(n, OrderedPass.of(terms, team, run, pass::join));
    }

    private BigInteger signed(BigInteger n, Run all) {
        return (n.testBit(0) ? all.sum().negate() : all.sum()).mod(modulus);
    }

    private Run join(Run first, Run second) {
        return new Run(
                first.product().multiply(second.product()).mod(modulus),
                first.product().multiply(second.sum()).add(first.sum()).mod(modulus));
    }

    private Run stepwise(BigInteger first, long count) {
        BigInteger product = ONE;
        BigInteger sum = ZERO;
        for (long i = 0; i < count; i++) {
            sum = sum.add(product);
            product = product.multiply(first.add(BigInteger.valueOf(i))).mod(modulus);
        }
        return new Run(product, sum.mod(modulus));
    }

    /** Two factors at a time. f (f + 1) and f + 1 are kept in Montgomery's form, and move on by their differences. */
    private Run inLongs(BigInteger first, long count, Runnable checkpoint) {
        Montgomery m = new Montgomery(modulus.longValueExact());
        long two = m.form(2);
        long eight = m.form(8);
        long f = m.form(first.longValueExact());
        long second = m.plus(m.form(first.longValueExact() + 1), 0);
        long both = m.plus(m.times(f, second), 0);
        long rise = m.plus(m.plus(m.times(f, m.form(4)), 0), m.form(6));
        long product = 1;
        long sum = 0;
        for (long pairs = count / 2; pairs > 0; pairs -= OrderedPass.STEPS_FOR_A_LOOK) {
            checkpoint.run();
            for (int i = (int) Math.min(pairs, OrderedPass.STEPS_FOR_A_LOOK); i > 0; i--) {
                sum = m.plus(sum, m.times(product, second));
                product = m.times(product, both);
                second = m.plus(second, two);
                both = m.plus(both, rise);
                rise = m.plus(rise, eight);
            }
        }
        Run paired = new Run(BigInteger.valueOf(product), BigInteger.valueOf(sum));
        return join(paired, stepwise(first.add(BigInteger.valueOf(count - 1)), count % 2));
    }

    /** A block of d factors has a product and a sum that are polynomials in the block's number, of degree d at most. */
    private Run inBlocks(BigInteger first, long count, Runnable checkpoint) {
        int d = blockFor((double) count);
        BigInteger[] firstProducts = new BigInteger[d + 1];
        BigInteger[] firstSums = new BigInteger[d + 1];
        for (int block = 0; block <= d; block++) {
            checkpoint.run();
            Run run = stepwise(first.add(BigInteger.valueOf((long) block * d)), d);
            firstProducts[block] = run.product();
            firstSums[block] = run.sum();
        }
        FiniteDifferences products = new FiniteDifferences(firstProducts, modulus, checkpoint);
        FiniteDifferences sums = new FiniteDifferences(firstSums, modulus, checkpoint);
        Run all = new Run(ONE, ZERO);
        for (long block = 0; block < count / d; block++) {
            checkpoint.run();
            all = join(all, new Run(products.next(), sums.next()));
        }
        return join(all, stepwise(first.add(BigInteger.valueOf(count - count % d)), count % d));
    }

    /** The first blocks take d² steps, and joining all of them as long as 10 · count / d steps. */
    private static int blockFor(double count) {
        return (int) Math.min(MAX_BLOCK, Math.cbrt(4 * count));
    }
}
