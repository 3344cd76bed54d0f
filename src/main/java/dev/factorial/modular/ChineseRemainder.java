package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;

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

    /** Runs the parts' plans in turn. They come in the order of the parts. */
    RemainderPlan join(List<RemainderPlan> plans) {
        if (plans.size() == 1) {
            return plans.get(0);
        }
        double cost = 0;
        long bytes = 0;
        for (RemainderPlan plan : plans) {
            cost += plan.cost();
            // Their bytes are added, since a plan may leave a table behind.
            bytes += plan.bytes();
        }
        return new RemainderPlan(cost, bytes, workspace -> {
            BigInteger sum = ZERO;
            for (int i = 0; i < plans.size(); i++) {
                sum = sum.add(plans.get(i).find(workspace).multiply(units.get(i)));
            }
            return sum.mod(modulus);
        });
    }
}
