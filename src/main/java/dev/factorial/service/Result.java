package dev.factorial.service;

import dev.factorial.arithmetic.Digits;

/** What a {@link Job} gives: one number, or a batch's answers. */
sealed interface Result permits Result.OneNumber, AnswerLines {
    /** The heap that it takes. */
    long footprint();

    record OneNumber(Digits digits) implements Result {
        @Override
        public long footprint() {
            return digits.footprint();
        }
    }
}
