package dev.factorial.service;

import dev.factorial.function.Expression;
import java.math.BigInteger;

/** One line of a {@link Batch}. Its answer is a decimal number. */
public sealed interface Question {
    Expression expression();

    record Value(Expression expression) implements Question {}

    /** For a positive m. */
    record Remainder(Expression expression, BigInteger m) implements Question {}

    /** For a b from 2 up. */
    record Exponent(Expression expression, BigInteger b) implements Question {}
}
