package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;

/** The product of 1 to n, by halving the range: 8! = ((1·2) · (3·4)) · ((5·6) · (7·8)). */
final class RangeHalving {
    private RangeHalving() {}

    static Natural factorial(int n, ExtractedPowers extracted, Arithmetic arithmetic) {
        return RangeProduct.of(1, 1, n, extracted, arithmetic).times(extracted.leftover(arithmetic));
    }
}
