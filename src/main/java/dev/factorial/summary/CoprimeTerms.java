package dev.factorial.summary;

import dev.factorial.arithmetic.Modulus;

/**
 * A table for the product, modulo p^20, of those among a progression's first terms that the prime p does not divide.
 *
 * <p>Write the number of terms in a base b that is a power of p. Its digit d at level i stands for d · b^i terms, which
 * start at an index x that b^(i + 1) divides. Their product is a polynomial in x, whose high powers vanish. The table
 * has that polynomial for every level and digit, so a product takes one evaluation for each digit.
 *
 * <p>For 1, 2, 3, … modulo 25, twelve is 22 in base 5. Level 1 gives the first ten terms, 24 · 24, and level 0 gives
 * (x + 1)(x + 2) = 2 + 3x + … at x = 10. Together that is 1 · 32 ≡ 7.
 */
final class CoprimeTerms {
    private final Modulus modulus;
    private final int base;

    /** By level and by digit, from 0 to the base itself. A polynomial has its constant term first. */
    private final long[][][] table;

    /** The base is p^{@code digitsInALevel}, and that exponent divides 20. */
    CoprimeTerms(int p, Modulus modulus, long first, long step, int digitsInALevel) {
        this.modulus = modulus;
        this.base = (int) Math.pow(p, digitsInALevel);
        this.table = new long[Summary.DIGITS / digitsInALevel][base + 1][];
        long size = 1;
        for (int level = 0; level < table.length; level++, size *= base) {
            long[][] row = table[level];
            row[0] = new long[(table.length + level) / (level + 1)];
            row[0][0] = 1;
            for (int digit = 0; digit < base; digit++) {
                if (level > 0) {
                    row[digit + 1] = timesShifted(row[digit], table[level - 1][base], digit * size);
                } else if ((first + digit * step) % p == 0) {
                    row[digit + 1] = row[digit];
                } else {
                    row[digit + 1] = timesShifted(row[digit], new long[] {first, step}, digit);
                }
            }
        }
    }

    /** Over the first {@code count} terms. They repeat after p^20. */
    long product(long count) {
        long product = modulus.power(table[table.length - 1][base][0], count / modulus.value());
        long rest = count % modulus.value();
        long size = 1;
        for (int level = 0; rest > 0; level++) {
            long[] polynomial = table[level][(int) (rest % base)];
            rest /= base;
            size *= base;
            long value = polynomial[polynomial.length - 1];
            for (int degree = polynomial.length - 2; degree >= 0; degree--) {
                value = modulus.multiply(value, rest * size) + polynomial[degree];
            }
            product = modulus.multiply(product, value);
        }
        return product;
    }

    /** f(x) · g(x + offset), cut to the length of f, by Horner's rule on g's coefficients. */
    private long[] timesShifted(long[] f, long[] g, long offset) {
        long[] product = new long[f.length];
        for (int degree = g.length - 1; degree >= 0; degree--) {
            for (int i = f.length - 1; i >= 0; i--) {
                long fromBelow = i == 0 ? 0 : product[i - 1];
                product[i] = modulus.add(
                        modulus.multiply(product[i], offset) + fromBelow, modulus.multiply(f[i], g[degree]));
            }
        }
        return product;
    }
}
