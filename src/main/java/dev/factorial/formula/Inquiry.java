package dev.factorial.formula;

import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.View;
import java.math.BigInteger;
import java.util.Map;

/**
 * What is asked about a formula.
 *
 * @param values of the letters that have no range in it
 * @param operand the base of the value's digits, the modulus, or the base of an exponent
 * @param digits how many significant digits the value is rounded to; 0 for the exact value where there is one
 */
public record Inquiry(Reading reading, Map<Character, BigInteger> values, View view, BigInteger operand, int digits) {
    public static final int MAX_DIGITS = 1000;

    public Inquiry with(char letter, BigInteger value) {
        return new Inquiry(reading, Map.of(letter, value), view, operand, digits);
    }

    /** Equal for inquiries that have the same answer, however they were spelt. */
    public String name() {
        return reading.tree().text() + " " + values + " " + view + " " + operand + " " + digits;
    }
}
