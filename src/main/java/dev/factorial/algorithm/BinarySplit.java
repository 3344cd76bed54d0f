package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;

/**
 * Luschny's split-recursive method. Call the product of the odd numbers up to n/2^i a <em>run</em>. The odd part of n!
 * is the product of the runs for all i. Each run extends the one for i + 1, so that one is kept and reused.
 *
 * <p>For 30! the runs are 3, 105, 2027025 and 6190283353629375, and their product times 2^26 is the result.
 */
final class BinarySplit {
    private BinarySplit() {}

    static Natural factorial(int n, ExtractedPowers extracted, Arithmetic arithmetic) {
        Natural run = arithmetic.of(1);
        Natural oddPart = arithmetic.of(1);
        for (int i = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(n); i >= 0; i--) {
            int oddSoFar = ((n >> (i + 1)) + 1) / 2;
            int oddNow = ((n >> i) + 1) / 2;
            run = run.times(RangeProduct.of(2 * oddSoFar + 1, 2, oddNow - oddSoFar, extracted, arithmetic));
            oddPart = oddPart.times(i > 0 ? run.keep() : run);
        }
        return oddPart.times(extracted.leftover(arithmetic));
    }
}
