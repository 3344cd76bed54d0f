package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;

/** The product of 1 to n, by halving the range: 8! = ((1·2) · (3·4)) · ((5·6) · (7·8)). */
final class ProductTree {
    private ProductTree() {}

    static Natural factorial(int n, SetAside aside, Arithmetic arithmetic) {
        return Ranges.product(1, 1, n, aside, arithmetic).times(aside.leftover(arithmetic));
    }
}
