package dev.factorial.formula;

import dev.factorial.arithmetic.Printed;
import dev.factorial.summary.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula's answer.
 *
 * @param numerator with the sign. For all but a fraction, this is the whole text.
 * @param decimal a fraction's first digits, rounded
 * @param summary present in place of the text, if that was asked for
 */
public record Outcome(
        Kind kind,
        Printed numerator,
        @Nullable Printed denominator,
        @Nullable String decimal,
        @Nullable Summary summary) {
    public enum Kind {
        WHOLE,
        FRACTION,
        /** So many significant digits, which happen to be the value itself. */
        EXACT_DECIMAL,
        ROUNDED
    }

    static Outcome whole(Printed text) {
        return new Outcome(Kind.WHOLE, text, null, null, null);
    }

    static Outcome of(Summary summary) {
        return new Outcome(Kind.WHOLE, Printed.of(""), null, null, summary);
    }

    /** The parts of its text, in order. */
    public List<Printed> text() {
        return denominator == null ? List.of(numerator) : List.of(numerator, Printed.of("/"), denominator);
    }

    public boolean isNegative() {
        return numerator.text().startsWith("-");
    }
}
