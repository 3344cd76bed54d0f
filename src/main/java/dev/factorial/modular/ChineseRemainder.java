package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Joins residues modulo coprime parts into one modulo their product. Each part has a unit, which is 1 modulo it and 0
 * modulo the others. For 3 and 5 those are 10 and 6, so 2 (mod 3) and 3 (mod 5) give 2 · 10 + 3 · 6 ≡ 8 (mod 15).
 */
record ChineseRemainder(BigInteger modulus, List<BigInteger> units) {
    static ChineseRemainder of(List<BigInteger> parts) {
        BigInteger modulus = parts.stream().reduce(ONE, BigInteger::multiply);
        return new ChineseRemainder(
                modulus,
                parts.stream()
                        .map(part -> modulus.divide(part)
                                .multiply(modulus.divide(part).modInverse(part)))
                        .toList());
    }

    /** Runs the parts' plans in turn. They come in the order of the parts, and only the first few may leave tables. */
    RemainderPlan join(List<RemainderPlan> plans, int withTables) {
        if (plans.size() == 1) {
            return plans.get(0);
        }
        double cost = plans.size() * WideProduct.costOfAProduct(modulus);
        long kept = 0;
        long bytes = 0;
        for (int part = 0; part < plans.size(); part++) {
            RemainderPlan plan = plans.get(part);
            cost += plan.cost();
            bytes = Math.max(bytes, kept + plan.bytes());
            kept += part < withTables ? plan.bytes() : 0;
        }
        return new RemainderPlan(
                cost, bytes, workspace -> join(part -> plans.get(part).find(workspace)));
    }

    /** From the residue modulo each part, by the part's index. */
    BigInteger join(IntFunction<BigInteger> residue) {
        BigInteger sum = ZERO;
        for (int part = 0; part < units.size(); part++) {
            sum = sum.add(residue.apply(part).multiply(units.get(part)));
        }
        return sum.mod(modulus);
    }
}
