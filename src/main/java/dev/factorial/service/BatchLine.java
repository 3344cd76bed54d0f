package dev.factorial.service;

import dev.factorial.formula.Inquiry;

/** What a {@link Batch} holds: a question about one of the family, a formula, or text that is already known. */
public sealed interface BatchLine permits Question, BatchLine.OfFormula, BatchLine.Known {
    /** The label is ASCII that stands before the answer, as a table's first column does. */
    record OfFormula(String label, Inquiry inquiry) implements BatchLine {}

    /** Its characters are sent as UTF-8. */
    record Known(String text) implements BatchLine {}
}
