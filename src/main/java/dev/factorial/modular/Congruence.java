package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** What is known of a number: its residue modulo something. */
record Congruence(BigInteger residue, BigInteger modulus) {
    static final Congruence NONE = new Congruence(ZERO, ONE);

    /** The Chinese remainder theorem, for a coprime modulus: 2 (mod 3) and 3 (mod 5) give 2 + 3 · 2 = 8 (mod 15). */
    Congruence and(long otherResidue, long otherModulus) {
        BigInteger other = BigInteger.valueOf(otherModulus);
        BigInteger steps = BigInteger.valueOf(otherResidue)
                .subtract(residue)
                .multiply(modulus.modInverse(other))
                .mod(other);
        return new Congruence(residue.add(steps.multiply(modulus)), modulus.multiply(other));
    }
}
