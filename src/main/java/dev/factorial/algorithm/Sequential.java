package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;

/** The baseline: ((1 · 2) · 3) · 4 …, one packed word after another. Each step reads the whole result: quadratic. */
final class Sequential {
    private static final long MAX_WORD = 1L << 62;

    private Sequential() {}

    static Natural factorial(int n, ExtractedPowers extracted, Arithmetic arithmetic) {
        Natural result = arithmetic.of(1);
        long word = 1;
        for (int k = 2; k <= n; k++) {
            int factor = extracted.strip(k);
            if (word > MAX_WORD / factor) {
                result = result.times(arithmetic.of(word));
                word = 1;
            }
            word *= factor;
        }
        return result.times(arithmetic.of(word)).times(extracted.leftover(arithmetic));
    }
}
