package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A product of powers of U(m), the product of the numbers up to m that the odd prime p does not divide, modulo q = p^k.
 * It takes one pass over the numbers up to q/2 at most, however many m there are.
 *
 * <p>U(q) ≡ −1 (Gauss's form of Wilson's theorem), so only m modulo q matters, and U(q − 1 − m) ≡ ±1 / U(m) folds the
 * upper half onto the lower. The ends then cut that half into runs, each of which has one exponent. The whole half
 * squared is ±1, so one even exponent can be taken from all runs: the one that leaves the least to multiply.
 *
 * <p>Modulo 29, 25! ≡ −1 / ((−1)(−2)(−3)) = 1/6 ≡ 5: three factors, not 25.
 */
final class CoprimePass {
    private final long p;
    private final Modulus modulus;
    private final List<Run> runs = new ArrayList<>();
    private boolean negative;

    /** The numbers above {@code low}, up to {@code high}. */
    private record Run(long low, long high, int exponent) {}

    CoprimePass(PrimePower power, Map<BigInteger, Integer> ends) {
        p = power.p();
        modulus = new Modulus(power.value());
        long half = modulus.value() / 2;
        NavigableMap<Long, Integer> folded = new TreeMap<>(Map.of(0L, 0, half, 0));
        ends.forEach((end, times) -> fold(end, times, folded));

        int exponent = 0;
        for (Map.Entry<Long, Integer> end :
                folded.tailMap(0L, false).descendingMap().entrySet()) {
            exponent += end.getValue();
            runs.add(new Run(folded.floorKey(end.getKey() - 1), end.getKey(), exponent));
        }
        int taken = IntStream.concat(
                        IntStream.of(0), runs.stream().mapToInt(Run::exponent).filter(e -> e % 2 == 0))
                .boxed()
                .min(Comparator.comparingLong(this::lengthWithout))
                .orElseThrow();
        runs.replaceAll(run -> new Run(run.low(), run.high(), run.exponent() - taken));
        runs.removeIf(run -> run.exponent() == 0);
        // U(half)² · (−1)^(its number of factors) = U(q) ≡ −1.
        negateTimes(coprimesUpTo(half) % 2 == 0, taken / 2);
    }

    private void fold(BigInteger end, int times, Map<Long, Integer> folded) {
        BigInteger[] blocksAndRest = end.divideAndRemainder(BigInteger.valueOf(modulus.value()));
        long rest = blocksAndRest[1].longValueExact();
        long mirrored = modulus.value() - 1 - rest;
        negateTimes(blocksAndRest[0].testBit(0), times);
        if (rest <= mirrored) {
            folded.merge(rest, times, Integer::sum);
        } else {
            negateTimes(coprimesUpTo(mirrored) % 2 == 0, times);
            folded.merge(mirrored, -times, Integer::sum);
        }
    }

    private void negateTimes(boolean isMinusOne, int times) {
        negative ^= isMinusOne && times % 2 != 0;
    }

    private long coprimesUpTo(long m) {
        return m - m / p;
    }

    private long lengthWithout(int exponent) {
        return runs.stream()
                .filter(run -> run.exponent() != exponent)
                .mapToLong(run -> run.high() - run.low())
                .sum();
    }

    /** How many factors the pass takes. */
    long length() {
        return lengthWithout(0);
    }

    long product(Team team) {
        long product = negative ? modulus.value() - 1 : 1;
        for (Run run : runs) {
            long ofRun = modulus.productOfParts(
                    run.high() - run.low(), team, (from, size) -> coprimes(run.low() + from, run.low() + from + size));
            product = modulus.multiply(product, modulus.power(ofRun, run.exponent()));
        }
        return product;
    }

    private long coprimes(long low, long high) {
        long product = 1;
        for (long done = low; done < high; done = (done / p + 1) * p) {
            long last = Math.min(high, (done / p + 1) * p - 1);
            product = modulus.multiply(product, modulus.product(done + 1, 1, last - done));
        }
        return product;
    }
}
