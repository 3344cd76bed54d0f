package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.IntWords;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import dev.factorial.primes.BandedExponents;
import dev.factorial.primes.Primes;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * Borwein's method: all prime powers of a value by one shared square-and-multiply. From the exponents' top bit down,
 * square the result, then multiply it by the primes whose exponent has that bit.
 *
 * <p>10! = 2^8 · 3^4 · 5^2 · 7 = ((2² · 3)² · 5)² · 7.
 *
 * <p>If memory allows, two bits share one pass over the long number, as in {@link DoubleSwing}: ((2² · 3)²)² · (5² · 7).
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
        return product(limit, exponent, extracted, primes, arithmetic, () -> arithmetic.of(1));
    }

    /** Likewise, with a further factor. It is made late, so that it takes no memory during the last square. */
    static Natural product(
            int limit,
            IntUnaryOperator exponent,
            ExtractedPowers extracted,
            Primes primes,
            Arithmetic arithmetic,
            Supplier<Natural> rest) {
        return new PrimePowers(exponent, primes, arithmetic).fromBit(0, limit, extracted, rest);
    }

    /** The product of all prime powers, with this many low bits of each exponent shifted out. */
    private Natural fromBit(int bit, int limit, ExtractedPowers extracted, Supplier<Natural> rest) {
        if (limit < 2) {
            return extracted.leftover(arithmetic).times(rest.get());
        }
        Bit low = listed(bit, limit, extracted);
        ExtractedPowers half = extracted.halved();
        if (!arithmetic.hasAmpleRoom() || low.lastWithHigherBits() < 2) {
            return fromBit(bit + 1, low.lastWithHigherBits(), half, this::one)
                    .squared()
                    .times(arithmetic.product(low.primes()).times(rest.get()));
        }
        Bit high = listed(bit + 1, low.lastWithHigherBits(), half);
        Natural fourthPower = fromBit(bit + 2, high.lastWithHigherBits(), half.halved(), this::one)
                .squared()
                .squared();
        return Natural.product(
                fourthPower, arithmetic.product(high.primes()).squared(), arithmetic.product(low.primes()), rest.get());
    }

    private Natural one() {
        return arithmetic.of(1);
    }

    /** The primes whose exponent has a certain bit, and a bound on those that have a higher one. */
    private record Bit(IntWords primes, int lastWithHigherBits) {}

    private Bit listed(int bit, int limit, ExtractedPowers extracted) {
        AtomicInteger lastWithHigherBits = new AtomicInteger();
        IntWords withBit = ParallelFactorList.upTo(
                limit,
                extracted.squareFreePart(),
                arithmetic.team(),
                (low, high, words) ->
                        lastWithHigherBits.accumulateAndGet(list(bit, low, high, extracted, words), Math::max));
        return new Bit(withBit, lastWithHigherBits.get());
    }

    /**
     * Lists the primes above {@code low}, up to {@code high}, whose exponent has this bit. None above the number that it
     * returns has a higher bit.
     */
    private int list(int bit, int low, int high, ExtractedPowers extracted, Words words) {
        IntConsumer add = words::add;
        int lastWithHigherBits = 0;
        for (int p = primes.after(low); p <= high; ) {
            int end = p > ExtractedPowers.LARGEST_PRIME && exponent instanceof BandedExponents bands
                    ? Math.min(high, bands.endOfBand(p))
                    : p;
            int bits = extracted.includes(p) ? 0 : exponent.applyAsInt(p) >> bit;
            if (bits % 2 == 1) {
                words.add(p);
                if (end > p) {
                    primes.forEach(p, end, add);
                }
            }
            lastWithHigherBits = bits > 1 ? end : lastWithHigherBits;
            p = primes.after(end);
        }
        return lastWithHigherBits;
    }
}
