package dev.factorial.function;

import java.math.BigInteger;

/** A value as its sign and its absolute value. A {@link Definition} by itself is one that is not negative. */
interface Signed {
    /** 1, 0 or −1. */
    int signum();

    Definition magnitude();

    /** (−1)^k times this value. */
    default Signed timesMinusOneToThe(BigInteger k) {
        return k.testBit(0) ? new Pair(-signum(), magnitude()) : this;
    }

    record Pair(int signum, Definition magnitude) implements Signed {}
}
