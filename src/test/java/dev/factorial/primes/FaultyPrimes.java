package dev.factorial.primes;

/** For tests that a check notices a wrong value. */
public final class FaultyPrimes {
    private FaultyPrimes() {}

    /** The first primes, but for this odd one. */
    public static Primes without(int prime) {
        long[] bits = new PrimeSieve().upTo(prime).bits().clone();
        bits[prime / 2 / Long.SIZE] &= ~(1L << (prime / 2));
        return new Primes(bits);
    }
}
