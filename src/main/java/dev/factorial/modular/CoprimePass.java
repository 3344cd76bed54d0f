package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A product of powers of U(m), the product of the numbers up to m that the odd prime p does not divide, modulo q = p^k.
 * It multiplies each number up to q/2 once at most, however many m there are.
 *
 * <p>The {@linkplain PrimeFreeFactorial#fold folded} ends cut that half into runs, each of which has one exponent. The
 * whole half squared is ±1, so one even exponent can be taken from all runs: the one that leaves the least to multiply.
 *
 * <p>Modulo 29, 25! ≡ −1 / ((−1)(−2)(−3)) = 1/6 ≡ 5: three factors, not 25.
 */
final class CoprimePass {
    private CoprimePass() {}

    /** The numbers above {@code low}, up to {@code high}. */
    private record Run(long low, long high, int exponent) {}

    static RemainderPlan plan(PrimeFreeFactorial part, PrimePower power, Allowance allowance) {
        long half = power.value() / 2;
        NavigableMap<Long, Integer> ends = new TreeMap<>(Map.of(0L, 0, half, 0));
        boolean negative = part.fold(power, (end, times) -> ends.merge(end, times, Integer::sum));
        List<Run> runs = new ArrayList<>();
        int exponent = 0;
        for (Map.Entry<Long, Integer> end :
                ends.tailMap(0L, false).descendingMap().entrySet()) {
            exponent += end.getValue();
            runs.add(new Run(ends.lowerKey(end.getKey()), end.getKey(), exponent));
        }
        int taken = commonestEvenExponent(runs);
        runs.removeIf(run -> run.exponent() == taken);
        runs.replaceAll(run -> new Run(run.low(), run.high(), run.exponent() - taken));
        // U(half)² · (−1)^(its number of factors) = U(q) ≡ −1.
        boolean takenIsMinusOne = (half - half / power.p()) % 2 == 0 && taken / 2 % 2 != 0;
        return plan(runs, negative ^ takenIsMinusOne, power, allowance);
    }

    private static int commonestEvenExponent(List<Run> runs) {
        Map<Integer, Long> lengths = new TreeMap<>(Map.of(0, 0L));
        int commonest = 0;
        long longest = 0;
        for (Run run : runs) {
            long length = lengths.merge(run.exponent(), run.high() - run.low(), Long::sum);
            if (run.exponent() % 2 == 0 && length > longest) {
                commonest = run.exponent();
                longest = length;
            }
        }
        return commonest;
    }

    private static RemainderPlan plan(List<Run> runs, boolean negative, PrimePower power, Allowance allowance) {
        List<RemainderPlan> products = new ArrayList<>();
        double cost = 0;
        long bytes = 0;
        for (Run run : runs) {
            RemainderPlan product = RunProduct.plan(power, run.low(), run.high(), allowance);
            products.add(product);
            cost += product.cost();
            bytes = Math.max(bytes, product.bytes());
        }
        Modulus modulus = power.modulus();
        return RemainderPlan.ofLong(cost, bytes, workspace -> {
            Fraction product = new Fraction(modulus);
            for (int i = 0; i < runs.size(); i++) {
                product.times(products.get(i).findLong(workspace), runs.get(i).exponent());
            }
            return product.value(negative);
        });
    }
}
