package dev.factorial.modular;

import java.math.BigInteger;

/** A fraction has no remainder, as its denominator, in lowest terms, shares a prime with the modulus. */
public final class NoInverseException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    NoInverseException(BigInteger shared) {
        super("the denominator and the modulus are both multiples of " + shared);
    }
}
