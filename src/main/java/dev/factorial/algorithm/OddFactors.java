package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;

/**
 * The method for small n, which needs no sieve. The odd part of n! is the product of the odd numbers up to n, up to
 * n/2, up to n/4, and so on, in one list. For 23!: the odd numbers to 23, to 11 and to 5, times 2^19.
 */
final class OddFactors {
    /** From here on, a squaring and a swing cost less than the longer list. */
    static final int LIMIT = 400;

    private OddFactors() {}

    static Natural factorial(int n, ExtractedPowers extracted, Arithmetic arithmetic) {
        Words words = extracted.addLeftover(new Words(n / 2));
        for (int top = n; top >= 3; top /= 2) {
            for (int odd = 3; odd <= top; odd += 2) {
                words.add(extracted.strip(odd));
            }
        }
        return arithmetic.product(words);
    }
}
