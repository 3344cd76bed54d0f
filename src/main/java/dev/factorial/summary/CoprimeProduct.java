package dev.factorial.summary;

import java.math.BigInteger;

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

    private final int p;
    private final int k;
    private final long modulus;

    /** Bᵢ at index i, from 1 to k, with its constant term first. */
    private final long[][] blocks;

    /** Needs p^k below 2^50: see {@link #multiply}. */
    CoprimeProduct(int p, int k) {
        this.p = p;
        this.k = k;
        modulus = BigInteger.valueOf(p).pow(k).longValueExact();
        blocks = new long[k + 1][];
        blocks[1] = one(k);
        for (int j = 1; j < p; j++) {
            blocks[1] = times(blocks[1], new long[] {j, 1});
        }
        long size = p;
        for (int i = 2; i <= k; i++, size *= p) {
            blocks[i] = one((k + i - 1) / i);
            for (int copy = 0; copy < p; copy++) {
                blocks[i] = times(blocks[i], shifted(blocks[i - 1], copy * size));
            }
        }
    }

    BigInteger upTo(BigInteger m) {
        // Every whole block of p^k numbers gives the same ±1 (Gauss's form of Wilson's theorem), so pairs cancel.
        long end = m.mod(BigInteger.valueOf(2 * modulus)).longValueExact();
        long product = 1;
        long x = 0;
        long size = modulus;
        for (int i = k; i >= 1; i--, size /= p) {
            for (; x + size <= end; x += size) {
                product = multiply(product, evaluate(blocks[i], x % modulus));
            }
        }
        for (long j = x + 1; j <= end; j++) {
            product = multiply(product, j % modulus);
        }
        return BigInteger.valueOf(product);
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
                product[i + j] = (product[i + j] + multiply(f[i], g[j])) % modulus;
            }
        }
        return product;
    }

    /** f(x + offset), by Horner's rule once for each coefficient. */
    private long[] shifted(long[] f, long offset) {
        long[] g = f.clone();
        for (int done = 0; done < g.length; done++) {
            for (int i = g.length - 2; i >= done; i--) {
                g[i] = (g[i] + multiply(g[i + 1], offset)) % modulus;
            }
        }
        return g;
    }

    private long evaluate(long[] f, long x) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = (multiply(value, x) + f[i]) % modulus;
        }
        return value;
    }

    /**
     * a · b modulo p^k, for residues a and b. Below 2^50 the estimated quotient is off by at most one, so the
     * difference fits a long and is exact although both of its products overflow.
     */
    private long multiply(long a, long b) {
        long quotient = (long) ((double) a * b / modulus);
        return Math.floorMod(a * b - quotient * modulus, modulus);
    }
}
