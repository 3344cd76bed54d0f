package dev.factorial.primes;

/** How often a prime divides n! and n≀. */
public final class Exponents {
    private Exponents() {}

    /** Legendre: ⌊n/p⌋ + ⌊n/p²⌋ + …. For 3 in 10!, that is 3 + 1. */
    public static int inFactorial(int n, int p) {
        int exponent = 0;
        for (int quotient = n / p; quotient > 0; quotient /= p) {
            exponent += quotient;
        }
        return exponent;
    }

    /** The number of odd values among ⌊n/p⌋, ⌊n/p²⌋, …. For 3 in 10≀ = 252, both 3 and 1 are odd. */
    public static int inSwing(int n, int p) {
        int exponent = 0;
        for (int quotient = n / p; quotient > 0; quotient /= p) {
            exponent += quotient & 1;
        }
        return exponent;
    }
}
