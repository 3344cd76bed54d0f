package dev.factorial.function;

import dev.factorial.summary.Described;
import dev.factorial.summary.Summary;
import java.math.BigInteger;

/** A value whose size and summary all come from one class of the package {@code summary}. */
interface HasDescription extends HasLogarithm {
    Described description();

    @Override
    default double logarithmBound() {
        return description().logarithmBound();
    }

    @Override
    default Summary summary() {
        return description().summary();
    }

    @Override
    default BigInteger digitCount(int base) {
        return description().digitCount(base);
    }
}
