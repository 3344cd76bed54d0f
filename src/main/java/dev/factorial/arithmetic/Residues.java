package dev.factorial.arithmetic;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;

/** The prime of the residue check, which compares a finished value with its definition modulo that prime. */
@SuppressWarnings("InlineMeSuggester")
public final class Residues {
    /**
     * A 62-bit safe prime: (p - 1)/2 is prime too. So the powers of a base never repeat within a value, as they would
     * modulo 2^61 - 1, and two faults cannot cancel just because of where they are.
     */
    public static final long PRIME = 3_540_750_043_037_032_583L;

    public static final Modulus MODULUS = new Modulus(PRIME);

    private Residues() {}

    /** The next safe prime after this one. It checks a value that is a multiple of this one. */
    public static Modulus after(Modulus prime) {
        BigInteger next = BigInteger.valueOf(prime.value()).nextProbablePrime();
        while (!next.shiftRight(1).isProbablePrime(Long.SIZE)) {
            next = next.nextProbablePrime();
        }
        return new Modulus(next.longValueExact());
    }

    /** @deprecated Use {@link #MODULUS}. */
    @Deprecated
    public static long multiply(long a, long b) {
        return MODULUS.multiply(a, b);
    }

    /** @deprecated Use {@link #MODULUS}. */
    @Deprecated
    public static long power(long base, long exponent) {
        return MODULUS.power(base, Math.max(0, exponent));
    }

    /** @deprecated Use {@link #MODULUS}. */
    @Deprecated
    public static long divide(long a, long b) {
        return MODULUS.multiply(a, MODULUS.power(b, PRIME - 2));
    }

    /** @deprecated Use {@link #MODULUS}. */
    @Deprecated
    public static long productOfRange(int low, int high, Team team) {
        return MODULUS.product(low + 1L, 1, high - (long) low, team);
    }
}
