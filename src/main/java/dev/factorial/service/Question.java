package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.function.View;
import java.math.BigInteger;
import java.util.Optional;

/** One line of a {@link Batch}: a view of a value. */
public sealed interface Question extends BatchLine {
    Expression expression();

    View view();

    /** The base of a value's digits, or the number that follows the view's name. */
    BigInteger operand();

    /** Empty if the view's answer is not one line. */
    static Optional<Question> of(Expression expression, View view, BigInteger operand) {
        return Optional.ofNullable(
                switch (view) {
                    case VALUE -> new Value(expression, operand.intValueExact());
                    case REMAINDER -> new Remainder(expression, operand);
                    case EXPONENT -> new Exponent(expression, operand);
                    case SUMMARY -> new Summary(expression);
                    case FACTORS -> null;
                });
    }

    record Value(Expression expression, int base) implements Question {
        public Value(Expression expression) {
            this(expression, 10);
        }

        @Override
        public View view() {
            return View.VALUE;
        }

        @Override
        public BigInteger operand() {
            return BigInteger.valueOf(base);
        }
    }

    record Summary(Expression expression) implements Question {
        @Override
        public View view() {
            return View.SUMMARY;
        }

        @Override
        public BigInteger operand() {
            return BigInteger.TEN;
        }
    }

    /** For a positive m. */
    record Remainder(Expression expression, BigInteger m) implements Question {
        @Override
        public View view() {
            return View.REMAINDER;
        }

        @Override
        public BigInteger operand() {
            return m;
        }
    }

    /** For a b from 2 up. */
    record Exponent(Expression expression, BigInteger b) implements Question {
        @Override
        public View view() {
            return View.EXPONENT;
        }

        @Override
        public BigInteger operand() {
            return b;
        }
    }
}
