package dev.factorial.function;

import dev.factorial.summary.Summary;
import java.math.BigInteger;

/** A value whose logarithm can be found to any precision, so that it is described without being computed. */
interface HasLogarithm extends Definition {
    Summary summary();

    BigInteger digitCount(int base);
}
