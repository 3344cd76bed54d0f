package dev.factorial.bench;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.LongStream;

/** Each function by its schoolbook definition, modulo a prime. It shares no arithmetic with the service. */
final class Definitions {
    /** The largest prime whose square fits a long. It is above every divisor here. */
    private static final long PRIME = 3_037_000_493L;

    private Definitions() {}

    /** The body is any sign, the digits and one newline. */
    static boolean hold(ByteBuffer body, Work work) {
        long value = 0;
        boolean isNegative = body.get(body.position()) == '-';
        for (int i = body.position() + (isNegative ? 1 : 0); i < body.limit() - 1; i++) {
            value = (value * work.base() + Character.digit(body.get(i), work.base())) % PRIME;
        }
        value = isNegative ? Math.floorMod(-value, PRIME) : value;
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
            case RISING_FACTORIAL -> value == falling(n + k - 1, n - 1, 1);
            case MULTINOMIAL ->
                work.parts().reduce(value, (product, part) -> product * falling(part, 0, 1) % PRIME)
                        == falling(work.parts().sum(), 0, 1);
            case SUBFACTORIAL ->
                value
                        == LongStream.rangeClosed(1, n)
                                .reduce(1, (last, i) -> Math.floorMod(last * i + 1 - 2 * (i % 2), PRIME));
            case SUPERFACTORIAL ->
                value == LongStream.rangeClosed(1, n).reduce(1, (product, i) -> product * falling(i, 0, 1) % PRIME);
        };
    }

    /** top · (top − step) ⋯, while above the floor. */
    private static long falling(long top, long floor, long step) {
        long product = 1;
        for (long factor = top; factor > floor; factor -= step) {
            product = product * Math.floorMod(factor, PRIME) % PRIME;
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
