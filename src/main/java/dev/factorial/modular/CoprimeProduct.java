package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.List;

/**
 * The product, modulo p^k, of the numbers from 1 to m that the prime p does not divide.
 *
 * <p>A block of p^i numbers after x contributes the polynomial Bᵢ(x) = ∏ (x + j), over 0 < j < p^i with p ∤ j. Blocks
 * start at multiples of p^i, where x^d vanishes once i · d ≥ k, so only ⌈k/i⌉ coefficients are kept. Each polynomial
 * is p shifted copies of the one before, and each digit of m in base p says how many blocks of its size to take.
 *
 * <p>Modulo 25, B₁(x) = (x + 1)(x + 2)(x + 3)(x + 4) = 24 + 50x + … ≡ 24. So m = 12, which is 22 in base 5, gives
 * B₁(0) · B₁(5) · 11 · 12 ≡ 7.
 */
final class CoprimeProduct {

    private static final double COST_OF_A_TERM = 10;
    private static final int STEPS_FOR_A_LOOK = 4096;

    private final int p;
    private final int k;
    private final PrimePower power;
    private final Modulus modulus;

    private final Runnable checkpoint;

    /** Bᵢ at index i, from 1 to k, with its constant term first. */
    private final long[][] blocks;

    CoprimeProduct(int p, int k, Runnable checkpoint) {
        this.p = p;
        this.k = k;
        this.checkpoint = checkpoint;
        power = PrimePower.of(p, k);
        modulus = power.modulus();
        blocks = new long[k + 1][];
        blocks[1] = one(k);
        for (int j = 1; j < p; j++) {
            look(j);
            blocks[1] = times(blocks[1], new long[] {j, 1});
        }
        long size = p;
        for (int i = 2; i <= k; i++, size *= p) {
            blocks[i] = one((k + i - 1) / i);
            for (int copy = 0; copy < p; copy++) {
                look(copy);
                blocks[i] = times(blocks[i], shifted(blocks[i - 1], copy * size));
            }
        }
    }

    /** In the units of {@link RemainderPlan#cost}: building the polynomials, and then p blocks of each size for each end. */
    static double cost(PrimePower power, int ends) {
        return COST_OF_A_TERM * power.p() * power.k() * (power.k() + 2 + ends * (1 + Math.log(power.k())) / 2);
    }

    /** The product of those up to each end, to its power. */
    long upTo(List<Power> ends) {
        return ends.stream()
                .mapToLong(end -> modulus.power(upTo(end.base()), power.reduced(end.exponent())))
                .reduce(1, modulus::multiply);
    }

    long upTo(BigInteger m) {
        // Every whole block of p^k numbers gives the same ±1 (Gauss's form of Wilson's theorem), so pairs cancel.
        long end = m.mod(BigInteger.valueOf(2 * modulus.value())).longValueExact();
        long product = 1;
        long x = 0;
        long size = modulus.value();
        for (int i = k; i >= 1; i--, size /= p) {
            for (int block = 0; x + size <= end; x += size) {
                look(block++);
                product = modulus.multiply(product, evaluate(blocks[i], x));
            }
        }
        return modulus.multiply(product, modulus.product(x + 1, 1, end - x));
    }

    private void look(int step) {
        if (step % STEPS_FOR_A_LOOK == 0) {
            checkpoint.run();
        }
    }

    private static long[] one(int terms) {
        long[] f = new long[terms];
        f[0] = 1;
        return f;
    }

    /** f · g, cut to the length of f. */
    private long[] times(long[] f, long[] g) {
        long[] product = new long[f.length];
        for (int i = 0; i < f.length; i++) {
            for (int j = 0; j < g.length && i + j < f.length; j++) {
                product[i + j] = modulus.add(product[i + j], modulus.multiply(f[i], g[j]));
            }
        }
        return product;
    }

    /** f(x + offset), by Horner's rule once for each coefficient. */
    private long[] shifted(long[] f, long offset) {
        long[] g = f.clone();
        for (int done = 0; done < g.length; done++) {
            for (int i = g.length - 2; i >= done; i--) {
                g[i] = modulus.add(g[i], modulus.multiply(g[i + 1], offset));
            }
        }
        return g;
    }

    private long evaluate(long[] f, long x) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = modulus.add(modulus.multiply(value, x), f[i]);
        }
        return value;
    }
}
