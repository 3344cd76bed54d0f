package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A product of powers of U(m), the product of the numbers up to m that the odd prime p does not divide, modulo q = p^k.
 * It multiplies each number up to q/2 once at most, however many m there are.
 *
 * <p>The {@linkplain PrimeFreeFactorial#fold folded} ends cut that half into runs, each of which has one exponent. The
 * whole half squared is ±1, so one even exponent can be taken from all runs: the one that leaves the least to multiply.
 *
 * <p>Modulo 29, 25! ≡ −1 / ((−1)(−2)(−3)) = 1/6 ≡ 5: three terms, not 25.
 */
final class CoprimePass {
    private CoprimePass() {}

    static RemainderPlan plan(PrimeFreeFactorial part, PrimePower power, Allowance allowance) {
        long half = power.value() / 2;
        List<Power> ends = new ArrayList<>();
        boolean negative = part.fold(power, (end, times) -> ends.add(end(end, BigInteger.valueOf(times))));
        BigInteger taken = commonestEvenExponent(runsOf(ends), half);
        ends.add(end(half, taken.negate()));
        // U(half)² · (−1)^(its number of terms) = U(q) ≡ −1.
        boolean takenIsMinusOne = (half - half / power.p()) % 2 == 0 && taken.testBit(1);
        return plan(runsOf(ends), negative ^ takenIsMinusOne, power, allowance);
    }

    private static Power end(long end, BigInteger times) {
        return new Power(BigInteger.valueOf(end), times);
    }

    private static List<Run> runsOf(List<Power> ends) {
        return new PowerProduct(ends, List.of()).runs();
    }

    /** The numbers of the half that are in no run have the exponent 0. */
    private static BigInteger commonestEvenExponent(List<Run> runs, long half) {
        Map<BigInteger, Long> lengths = new TreeMap<>(Map.of(BigInteger.ZERO, half));
        for (Run run : runs) {
            lengths.merge(run.exponent(), run.count().longValueExact(), Long::sum);
            lengths.merge(BigInteger.ZERO, -run.count().longValueExact(), Long::sum);
        }
        lengths.keySet().removeIf(exponent -> exponent.testBit(0));
        return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static RemainderPlan plan(List<Run> runs, boolean negative, PrimePower power, Allowance allowance) {
        List<RemainderPlan> products = new ArrayList<>();
        double cost = 0;
        long bytes = 0;
        for (Run run : runs) {
            RemainderPlan product = RunProduct.plan(
                    power, run.low().longValueExact(), run.high().longValueExact(), allowance);
            products.add(product);
            cost += product.cost();
            bytes = Math.max(bytes, product.bytes());
        }
        Modulus modulus = power.modulus();
        return RemainderPlan.ofLong(cost, bytes, workspace -> {
            Fraction product = new Fraction(modulus);
            for (int i = 0; i < runs.size(); i++) {
                product.times(
                        products.get(i).findLong(workspace),
                        power.reduced(runs.get(i).exponent()));
            }
            return product.value(negative);
        });
    }
}
