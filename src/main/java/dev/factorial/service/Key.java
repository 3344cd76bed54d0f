package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.function.View;
import java.math.BigInteger;

/** What a shared result is known by, in the cache and among the running computations. */
interface Key {
    /** The heap that the key holds. */
    long bytes();

    /** A view of a function's value. The operand is the base of its digits, or the modulus. */
    record OfView(Expression expression, View view, BigInteger operand) implements Key {
        /** The key itself, its operand, and the expression with its form but without the arguments. */
        private static final int OWN_BYTES = 448;

        /** The objects of an argument, and of one more number of its size that the definition may keep. */
        private static final int ARGUMENT_BYTES = 160;

        @Override
        public long bytes() {
            long bytes = OWN_BYTES;
            for (BigInteger argument : expression.arguments()) {
                bytes += ARGUMENT_BYTES + 2L * argument.bitLength() / Byte.SIZE;
            }
            return bytes;
        }
    }

    /** By its {@link dev.factorial.formula.Inquiry#name}. */
    record OfFormula(String name) implements Key {
        private static final int OWN_BYTES = 96;

        @Override
        public long bytes() {
            return OWN_BYTES + (long) Character.BYTES * name.length();
        }
    }
}
