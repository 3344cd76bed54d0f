package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;

/** Products of evenly spaced numbers, by halving the range, so that operands are of like size. */
final class Ranges {
    /** This many numbers are listed as words, which the arithmetic multiplies as a tree of its own. */
    static final int MAX_LISTED = 1 << 18;

    private Ranges() {}

    /** The product of {@code count} numbers, {@code step} apart from {@code first} on, each stripped. */
    static Natural product(int first, int step, int count, SetAside aside, Arithmetic arithmetic) {
        if (count > MAX_LISTED) {
            int half = count / 2;
            return product(first, step, half, aside, arithmetic)
                    .times(product(first + half * step, step, count - half, aside, arithmetic));
        }
        Words words = new Words(count);
        for (int i = 0; i < count; i++) {
            words.add(aside.strip(first + i * step));
        }
        return arithmetic.product(words);
    }
}
