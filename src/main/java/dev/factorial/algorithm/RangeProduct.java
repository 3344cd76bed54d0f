package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;

/** Products of evenly spaced numbers, by halving the range, so that operands are of like size. */
final class RangeProduct {
    /** Up to this many numbers go into one list of words, which {@link Arithmetic} multiplies as a balanced tree. */
    static final int MAX_LISTED = 1 << 18;

    private RangeProduct() {}

    /**
     * The product of {@code count} numbers, {@code step} apart from {@code first} on, with the extracted primes divided
     * out of each.
     */
    static Natural of(int first, int step, int count, ExtractedPowers extracted, Arithmetic arithmetic) {
        if (count > MAX_LISTED) {
            int half = count / 2;
            return of(first, step, half, extracted, arithmetic)
                    .times(of(first + half * step, step, count - half, extracted, arithmetic));
        }
        Words words = arithmetic.words(count);
        for (int i = 0; i < count; i++) {
            words.add(extracted.strip(first + i * step));
        }
        return arithmetic.product(words);
    }
}
