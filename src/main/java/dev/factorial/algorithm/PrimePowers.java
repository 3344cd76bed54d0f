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

    /** The product of p^exponent(p) over the primes up to {@code limit}, without its trailing zeros. */
    static Natural product(
            int limit, IntUnaryOperator exponent, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        return new PrimePowers(exponent, primes, arithmetic).fromBit(0, limit, extracted);
    }

    /** The product of all prime powers, with this many low bits of each exponent shifted out. */
    private Natural fromBit(int bit, int limit, ExtractedPowers extracted) {
        if (limit < 2) {
            return extracted.leftover(arithmetic);
        }
        int[] lastWithHigherBits = new int[ParallelFactorList.chunksFor(limit)];
        Natural withBit = ParallelFactorList.product(lastWithHigherBits.length, arithmetic, chunk -> {
            Words words = chunk == 0 ? extracted.squareFreePart().addLeftover(new Words(0)) : new Words(0);
            primes.forEach(
                    chunk * ParallelFactorList.CHUNK_SIZE,
                    (int) Math.min(limit, (chunk + 1L) * ParallelFactorList.CHUNK_SIZE),
                    p -> {
                        int bits = extracted.includes(p) ? 0 : exponent.applyAsInt(p) >> bit;
                        if (bits % 2 == 1) {
                            words.add(p);
                        }
                        if (bits > 1) {
                            lastWithHigherBits[chunk] = p;
                        }
                    });
            return words;
        });
        return fromBit(bit + 1, Arrays.stream(lastWithHigherBits).max().orElseThrow(), extracted.halved())
                .squared()
                .times(withBit);
    }
}
