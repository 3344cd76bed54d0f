package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.fft.Montgomery;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.function.LongFunction;

/**
 * 1! · 2! ⋯ n! modulo m, by two running products: the factorial, and the product of the factorials. Each factorial from
 * p! on is a multiple of p, so modulo p^k the value is 0 once n reaches p + k − 1.
 */
public final class SuperfactorialRemainder {
    /** For each number up to n. Measured, in the units of {@link RemainderPlan#cost}. */
    private static final double COST_IN_LONGS = 5;

    /** From about here, {@link #inColumns} pays. */
    private static final int LEAST_FOR_COLUMNS = 10_000;

    private static final int MAX_COLUMNS = 256;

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
        return m.byParts(part -> n.compareTo(part.base().add(BigInteger.valueOf(part.k() - 1L))) >= 0
                ? RemainderPlan.ZERO
                : new RemainderPlan(
                        cost(n.doubleValue(), part.value()),
                        0,
                        workspace -> of(n.longValueExact(), part.value(), workspace.team())));
    }

    private static double cost(double n, BigInteger modulus) {
        if (OrderedPass.suitsLongs(modulus)) {
            return COST_IN_LONGS * n;
        }
        if (n < LEAST_FOR_COLUMNS) {
            return 2 * WideProduct.costOfAProduct(modulus) * n;
        }
        int d = columnsFor(n);
        return d * new WideRun(ONE, d, modulus).cost(n / d) + 1.5 * new WideRun(ONE, 1, modulus).costInBlocks(n, d);
    }

    public static BigInteger of(long n, BigInteger modulus, Team team) {
        Run all = OrderedPass.suitsLongs(modulus)
                ? inOrder(
                        n,
                        modulus,
                        team,
                        (from, count, checkpoint) ->
                                inLongs(from + 1, count, new Montgomery(modulus.longValueExact()), checkpoint))
                : inColumns(n, modulus, team);
        return all.ofProducts().mod(modulus);
    }

    private static Run inOrder(long count, BigInteger modulus, Team team, OrderedPass.Run<Run> run) {
        return OrderedPass.of(count, team, run, (first, second) -> first.then(second, modulus));
    }

    private static int columnsFor(double n) {
        return (int) Math.min(MAX_COLUMNS, Math.cbrt(n) / 2);
    }

    /**
     * With the numbers written in rows of d, a factorial is the rows above its number, times the start of its own row.
     * Over all factorials, the first parts make the superfactorial of the rows' products, d times, and the second parts
     * that of the columns' products. For the rows 1, 2 and 3, 4: (1 · 2)² times 3 · (3 · 8) is 288.
     */
    private static Run inColumns(long n, BigInteger modulus, Team team) {
        Runnable checkpoint = team::checkCancelled;
        if (n < LEAST_FOR_COLUMNS) {
            return ofEach(n, i -> BigInteger.valueOf(i + 1), modulus, checkpoint);
        }
        int d = columnsFor((double) n);
        long rows = n / d;
        Run ofRows = inOrder(rows - 1, modulus, team, (from, count, own) -> {
            FiniteDifferences products = new WideRun(BigInteger.valueOf(from * d + 1), 1, modulus).blocks(d, own);
            return ofEach(count, row -> products.next(), modulus, own);
        });
        Run ofColumns = ofEach(
                d, i -> new WideRun(BigInteger.valueOf(i + 1), d, modulus).product(rows, team), modulus, checkpoint);
        BigInteger ofProducts =
                ofRows.ofProducts().modPow(BigInteger.valueOf(d), modulus).multiply(ofColumns.ofProducts());
        return new Run(rows * d, ofColumns.product(), ofProducts)
                .then(ofEach(n % d, i -> BigInteger.valueOf(rows * d + i + 1), modulus, checkpoint), modulus);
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

    /** It asks for the numbers in order. */
    private static Run ofEach(long count, LongFunction<BigInteger> number, BigInteger modulus, Runnable checkpoint) {
        BigInteger product = ONE;
        BigInteger ofProducts = ONE;
        for (long i = 0; i < count; i++) {
            checkpoint.run();
            product = product.multiply(number.apply(i)).mod(modulus);
            ofProducts = ofProducts.multiply(product).mod(modulus);
        }
        return new Run(count, product, ofProducts);
    }
}
