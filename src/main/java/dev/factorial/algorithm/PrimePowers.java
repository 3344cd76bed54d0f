package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import dev.factorial.primes.Primes;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Borwein's method: all prime powers of a value by one shared square-and-multiply. From the exponents' top bit down,
 * square the result, then multiply it by the primes whose exponent has that bit.
 *
 * <p>10! = 2^8 · 3^4 · 5^2 · 7 = ((2² · 3)² · 5)² · 7.
 */
final class PrimePowers {
    private final IntUnaryOperator exponent;
    private final Primes primes;
    private final Arithmetic arithmetic;

    private PrimePowers(IntUnaryOperator exponent, Primes primes, Arithmetic arithmetic) {
        this.exponent = exponent;
        this.primes = primes;
        this.arithmetic = arithmetic;
    }

    /** The product over the primes up to {@code limit}. */
    static Natural product(int limit, IntUnaryOperator exponent, SetAside aside, Primes primes, Arithmetic arithmetic) {
        return new PrimePowers(exponent, primes, arithmetic).fromBit(0, limit, aside);
    }

    /** The product of all prime powers, with this many low bits of each exponent shifted out. */
    private Natural fromBit(int bit, int limit, SetAside aside) {
        if (limit < 2) {
            return aside.leftover(arithmetic);
        }
        int[] lastWithHigherBits = new int[Slices.countFor(limit)];
        Natural withBit = Slices.product(lastWithHigherBits.length, arithmetic, slice -> {
            Words words = slice == 0 ? aside.oddPart().addLeftover(new Words(0)) : new Words(0);
            primes.forEach(slice * Slices.NUMBERS, (int) Math.min(limit, (slice + 1L) * Slices.NUMBERS), p -> {
                int bits = aside.includes(p) ? 0 : exponent.applyAsInt(p) >> bit;
                if (bits % 2 == 1) {
                    words.add(p);
                }
                if (bits > 1) {
                    lastWithHigherBits[slice] = p;
                }
            });
            return words;
        });
        return fromBit(bit + 1, Arrays.stream(lastWithHigherBits).max().orElseThrow(), aside.halved())
                .squared()
                .times(withBit);
    }
}
