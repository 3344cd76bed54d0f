package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.fft.Montgomery;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;

/**
 * 1! · 2! ⋯ n! modulo m, by two running products: the factorial, and the product of the factorials. Each factorial from
 * p! on is a multiple of p, so modulo p^k the value is 0 once n reaches p + k − 1.
 */
public final class SuperfactorialRemainder {
    // For each number up to n. Measured, in the units of RemainderPlan.cost.
    private static final double COST_IN_LONGS = 5;
    private static final double COST_OF_A_BIT = 2;

    /** A run of {@code count} numbers: their product, and the product of the products of the first 1, 2, … of them. */
    private record Run(long count, BigInteger product, BigInteger ofProducts) {
        /** Each of the next run's products lacks this run's product. */
        Run then(Run next, BigInteger modulus) {
            BigInteger lacking = product.modPow(BigInteger.valueOf(next.count), modulus);
            return new Run(
                    count + next.count,
                    product.multiply(next.product).mod(modulus),
                    ofProducts.multiply(lacking).multiply(next.ofProducts).mod(modulus));
        }
    }

    private SuperfactorialRemainder() {}

    public static RemainderPlan plan(BigInteger n, FactoredModulus m) {
        return m.byParts((p, k) -> {
            if (n.compareTo(p.add(BigInteger.valueOf(k - 1L))) >= 0) {
                return RemainderPlan.ZERO;
            }
            BigInteger part = p.pow(k);
            double cost = OrderedPass.suitsLongs(part)
                    ? COST_IN_LONGS
                    : COST_OF_A_BIT * Math.max(Long.SIZE, part.bitLength());
            return new RemainderPlan(
                    cost * n.doubleValue(), 0, workspace -> of(n.longValueExact(), part, workspace.team()));
        });
    }

    public static BigInteger of(long n, BigInteger modulus, Team team) {
        OrderedPass.Run<Run> run = (from, count, checkpoint) -> OrderedPass.suitsLongs(modulus)
                ? inLongs(from + 1, count, new Montgomery(modulus.longValueExact()), checkpoint)
                : inBigIntegers(from + 1, count, modulus, checkpoint);
        return OrderedPass.of(n, team, run, (first, second) -> first.then(second, modulus))
                .ofProducts()
                .mod(modulus);
    }

    /** The number and the first product are kept in Montgomery's form. */
    private static Run inLongs(long first, long count, Montgomery m, Runnable checkpoint) {
        long one = m.form(1);
        long number = m.plus(m.form(first), 0);
        long product = one;
        long ofProducts = 1;
        for (long left = count; left > 0; left -= OrderedPass.STEPS_FOR_A_LOOK) {
            checkpoint.run();
            for (int i = (int) Math.min(left, OrderedPass.STEPS_FOR_A_LOOK); i > 0; i--) {
                product = m.times(product, number);
                ofProducts = m.times(ofProducts, product);
                number = m.plus(number, one);
            }
        }
        return new Run(count, BigInteger.valueOf(m.times(product, 1)), BigInteger.valueOf(ofProducts));
    }

    private static Run inBigIntegers(long first, long count, BigInteger modulus, Runnable checkpoint) {
        BigInteger product = ONE;
        BigInteger ofProducts = ONE;
        for (long i = 0; i < count; i++) {
            if (i % OrderedPass.STEPS_FOR_A_LOOK == 0) {
                checkpoint.run();
            }
            product = product.multiply(BigInteger.valueOf(first + i)).mod(modulus);
            ofProducts = ofProducts.multiply(product).mod(modulus);
        }
        return new Run(count, product, ofProducts);
    }
}
