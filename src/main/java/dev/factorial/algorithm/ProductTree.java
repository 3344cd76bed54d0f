package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;

/** The product of 1 to n, by halving the range, so that operands are of like size: 8! = (1·2·3·4) · (5·6·7·8). */
final class ProductTree {
    /** A range this short is listed as words, which the arithmetic multiplies as a tree of its own. */
    private static final int MAX_LISTED = 1 << 18;

    private ProductTree() {}

    static Natural factorial(int n, SetAside aside, Arithmetic arithmetic) {
        return product(0, n, aside, arithmetic).times(aside.leftover(arithmetic));
    }

    /** The numbers above {@code low}, up to {@code high}. */
    private static Natural product(int low, int high, SetAside aside, Arithmetic arithmetic) {
        if (high - low > MAX_LISTED) {
            int middle = (low + high) >>> 1;
            return product(low, middle, aside, arithmetic).times(product(middle, high, aside, arithmetic));
        }
        Words words = new Words();
        for (int factor = low + 1; factor <= high; factor++) {
            words.add(aside.strip(factor));
        }
        return arithmetic.product(words);
    }
}
