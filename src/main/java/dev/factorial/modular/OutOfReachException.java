package dev.factorial.modular;

import java.math.BigInteger;

/** The answer needs the primes of a number, and they were not found in the time that it had. */
public final class OutOfReachException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfReachException(BigInteger number) {
        super("a number of " + number.bitLength() + " bits could not be factored within seconds");
    }
}
