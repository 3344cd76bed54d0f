package dev.factorial.arithmetic;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/**
 * Arithmetic modulo a number below 2^62 that is odd or a power of two. Callers reach any other modulus by the Chinese
 * remainder theorem. This class checks the multiplication kernel's results, so it shares no code with the kernel.
 */
public final class Modulus {
    private static final int FACTORS_PER_PART = 1 << 16;

    /** Two factors below this multiply to less than 2^62. */
    private static final long PAIRED_BELOW = 1L << 31;

    private final long modulus;
    private final boolean isOdd;

    // Montgomery's constants for an odd modulus, with R = 2^64: modulus⁻¹ mod R, R mod modulus, R² mod modulus.
    private final long inverse;
    private final long r;
    private final long rSquared;

    public Modulus(long modulus) {
        if (modulus < 1 || modulus >= 1L << 62 || (modulus % 2 == 0 && Long.bitCount(modulus) > 1)) {
            throw new IllegalArgumentException("neither odd nor a power of two below 2^62: " + modulus);
        }
        BigInteger big = BigInteger.valueOf(modulus);
        BigInteger wholeR = ONE.shiftLeft(Long.SIZE);
        this.modulus = modulus;
        this.isOdd = modulus % 2 == 1;
        this.inverse = isOdd ? big.modInverse(wholeR).longValue() : 0;
        this.r = isOdd ? wholeR.mod(big).longValueExact() : 1;
        this.rSquared = wholeR.pow(2).mod(big).longValueExact();
    }

    public long value() {
        return modulus;
    }

    public long reduce(BigInteger number) {
        return number.mod(BigInteger.valueOf(modulus)).longValueExact();
    }

    /** The sum of two numbers from 0 to 2^62. */
    public long add(long a, long b) {
        return (a + b) % modulus;
    }

    /** The product, from 0 to the modulus less one. The operands may be negative, and are below 2^62 in magnitude. */
    public long multiply(long a, long b) {
        if (!isOdd) {
            return a * b & (modulus - 1);
        }
        long product = montgomeryProduct(montgomeryProduct(a, b), rSquared);
        return product < 0 ? product + modulus : product;
    }

    /** A negative exponent needs a base that is coprime to the modulus. */
    public long power(long base, long exponent) {
        long result = 1 % modulus;
        long square = exponent < 0 ? divide(1, base) : base;
        for (long rest = Math.abs(exponent); rest > 0; rest /= 2, square = multiply(square, square)) {
            if (rest % 2 == 1) {
                result = multiply(result, square);
            }
        }
        return result;
    }

    /**
     * a / b, for a b that is coprime to the modulus. The extended Euclidean algorithm keeps x · b ≡ rest throughout.
     */
    public long divide(long a, long b) {
        long x = 1;
        long lastX = 0;
        long lastRest = modulus;
        for (long rest = Math.floorMod(b, modulus); rest != 0; ) {
            long quotient = lastRest / rest;
            long nextRest = lastRest - quotient * rest;
            long nextX = lastX - quotient * x;
            lastRest = rest;
            lastX = x;
            rest = nextRest;
            x = nextX;
        }
        if (lastRest != 1) {
            throw new ArithmeticException(b + " has no inverse modulo " + modulus);
        }
        return multiply(a, lastX);
    }

    public long factorial(long n, Team team) {
        return product(1, 1, n, team);
    }

    /** The falling factorial n (n − 1) ⋯ (n − k + 1), for any n. */
    public long falling(BigInteger n, long k, Team team) {
        return product(reduce(n.subtract(BigInteger.valueOf(k - 1))), 1, k, team);
    }

    /** The product of {@code count} numbers, {@code step} apart from {@code first} on, and all below 2^62. */
    public long product(long first, long step, long count, Team team) {
        return productOfParts(count, team, (from, size) -> product(first + from * step, step, size));
    }

    /**
     * A product of {@code count} factors, in parallel. The indices from 0 to {@code count - 1} are cut into parts, and
     * {@code ofPart} gives one part's product from its first index and its size.
     */
    public long productOfParts(long count, Team team, LongBinaryOperator ofPart) {
        long[] parts = new long[Math.toIntExact((count + FACTORS_PER_PART - 1) / FACTORS_PER_PART)];
        team.forEach(parts.length, (alone, part) -> {
            long from = (long) part * FACTORS_PER_PART;
            parts[part] = ofPart.applyAsLong(from, Math.min(FACTORS_PER_PART, count - from));
        });
        return Arrays.stream(parts).reduce(1 % modulus, this::multiply);
    }

    /** Like {@link #product(long, long, long, Team)}, on the calling thread only. */
    public long product(long first, long step, long count) {
        boolean paired = first + step * count < PAIRED_BELOW;
        int inARound = paired ? 8 : 4;
        int rounds = isOdd ? Math.toIntExact(count / inARound) : 0;
        long chains = paired ? chainsOfPairs(first, step, rounds) : chains(first, step, rounds);
        long product = multiply(chains, power(r, 4L * rounds));
        for (long i = (long) inARound * rounds; i < count; i++) {
            product = multiply(product, first + i * step);
        }
        return product;
    }

    /**
     * The product of 4 · {@code rounds} factors, divided by R once for each. Four independent running products keep the
     * processor's multiplier busy.
     */
    private long chains(long first, long step, int rounds) {
        long a = 1;
        long b = 1;
        long c = 1;
        long d = 1;
        long k = first;
        for (int round = 0; round < rounds; round++, k += 4 * step) {
            a = montgomeryProduct(a, k);
            b = montgomeryProduct(b, k + step);
            c = montgomeryProduct(c, k + 2 * step);
            d = montgomeryProduct(d, k + 3 * step);
        }
        return multiply(multiply(a, b), multiply(c, d));
    }

    /** Like {@link #chains}, for factors below 2^31: each Montgomery product takes in two of them. */
    private long chainsOfPairs(long first, long step, int rounds) {
        long a = 1;
        long b = 1;
        long c = 1;
        long d = 1;
        long k = first;
        for (int round = 0; round < rounds; round++) {
            a = montgomeryProduct(a, k * (k + step));
            k += 2 * step;
            b = montgomeryProduct(b, k * (k + step));
            k += 2 * step;
            c = montgomeryProduct(c, k * (k + step));
            k += 2 * step;
            d = montgomeryProduct(d, k * (k + step));
            k += 2 * step;
        }
        return multiply(multiply(a, b), multiply(c, d));
    }

    /**
     * Montgomery's product a·b / R, of either sign. Its magnitude is at most |a·b| / R + modulus / 2: below 2^62 for any
     * operands that are, and below the modulus if one of them is.
     */
    private long montgomeryProduct(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, modulus);
    }
}
