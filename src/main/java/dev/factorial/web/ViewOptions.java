package dev.factorial.web;

import dev.factorial.formula.Inquiry;
import dev.factorial.function.Argument;
import dev.factorial.function.View;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.math.BigInteger;
import java.util.function.BiFunction;

/**
 * What the end of a path and the parameters ask about a value, be it a function's or a formula's.
 *
 * @param lastSegment decoded; the operand, if the path's view has one
 * @param reader reads the text of an operand
 */
record ViewOptions(
        View viewInPath, String lastSegment, QueryString query, BiFunction<Argument, String, BigInteger> reader) {
    private static final String MOD = "mod";

    /** It refuses a parameter that does not suit the view. */
    View view() {
        if (viewInPath == View.REMAINDER && query.has(MOD)) {
            throw Problem.of(
                    ProblemType.INVALID_PARAMETER,
                    "The modulus is given both in the path and as the parameter mod. Give it once.");
        }
        if (viewInPath != View.VALUE) {
            query.forbid(MOD, "the routes of values, where it is the same as /mod/{m}");
        }
        View view = query.has(MOD) ? View.REMAINDER : viewInPath;
        if (view != View.VALUE) {
            ValueOptions.forbid(query);
        }
        return view;
    }

    ValueOptions ofValue(boolean hasAlgorithms) {
        return ValueOptions.of(query, hasAlgorithms);
    }

    /** The significant digits that a value is rounded to, or 0. No other view is ever rounded. */
    int digits() {
        if (!query.has("digits") || view() != View.VALUE) {
            return 0;
        }
        String text = query.single("digits").orElseThrow();
        double digits = isNumber(text) ? NumberReader.readSigned(text).doubleValue() : 0;
        if (digits < 1 || digits > Inquiry.MAX_DIGITS) {
            throw Problem.invalidParameter("digits", "a whole number from 1 to 1,000", text);
        }
        if (ofValue(true).base() != 10) {
            throw Problem.of(
                    ProblemType.INVALID_PARAMETER, "Rounded digits are decimal. Leave out either base or digits.");
        }
        return (int) digits;
    }

    /** The modulus m, or the base b of an exponent. */
    BigInteger operand() {
        return reader.apply(view().operand().orElseThrow(), operandText());
    }

    /** No spelling is a number both with pluses and with spaces in their place, unless it is the same number. */
    String operandText() {
        if (!query.has(MOD)) {
            return lastSegment;
        }
        String encoded = query.singleEncoded(MOD).orElseThrow();
        String withPluses = QueryString.decodedWithPluses(encoded);
        String withSpaces = QueryString.decoded(encoded);
        return !isNumber(withPluses) && isNumber(withSpaces) ? withSpaces : withPluses;
    }

    private static boolean isNumber(String text) {
        try {
            NumberReader.readSigned(text);
            return true;
        } catch (Rejected rejected) {
            return false;
        }
    }
}
