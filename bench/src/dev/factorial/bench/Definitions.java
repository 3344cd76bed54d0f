package dev.factorial.bench;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** Each function by its schoolbook definition, modulo a prime. It shares no arithmetic with the service. */
final class Definitions {
    /** The largest prime whose square fits a long. It is above every divisor here. */
    private static final long PRIME = 3_037_000_493L;

    private Definitions() {}

    /** The body is the digits and one newline. */
    static boolean hold(ByteBuffer body, Work work) {
        long value = 0;
        for (int i = body.position(); i < body.limit() - 1; i++) {
            value = (value * work.base() + Character.digit(body.get(i), work.base())) % PRIME;
        }
        long n = work.n();
        long k = work.k();
        return switch (work.function()) {
            case FACTORIAL -> value == falling(n, 0, 1);
            case SWING -> value * falling(n / 2, 0, 1) % PRIME == falling(n, n / 2, 1);
            case BINOMIAL -> value * falling(k, 0, 1) % PRIME == falling(n, n - k, 1);
            case PERMUTATIONS -> value == falling(n, n - k, 1);
            case CATALAN -> value * falling(n + 1, 0, 1) % PRIME == falling(2 * n, n, 1);
            case DOUBLE_FACTORIAL -> value == falling(n, 0, 2);
            case MULTIFACTORIAL -> value == falling(n, 0, k);
            case PRIMORIAL -> value == primes((int) n);
        };
    }

    /** top · (top − step) ⋯, while above the floor. */
    private static long falling(long top, long floor, long step) {
        long product = 1;
        for (long factor = top; factor > floor; factor -= step) {
            product = product * (factor % PRIME) % PRIME;
        }
        return product;
    }

    private static long primes(int limit) {
        BitSet composite = new BitSet(limit + 1);
        long product = 1;
        for (int p = 2; p <= limit; p = composite.nextClearBit(p + 1)) {
            product = product * p % PRIME;
            for (long multiple = (long) p * p; multiple <= limit; multiple += p) {
                composite.set((int) multiple);
            }
        }
        return product;
    }
}
