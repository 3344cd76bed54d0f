package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Printed;
import dev.factorial.summary.Summary;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;

/** What a {@link WorkPlan} gives. */
interface Result {
    /** The heap that it takes. */
    long footprint();

    /** A result that can be one line of a batch. */
    interface Line extends Result {
        /** Appends its text, without a newline. */
        void writeTo(ByteBuffer text);

        long length();
    }

    /** The sign is a minus, or empty. */
    record OneNumber(String sign, Digits digits) implements Line {
        @Override
        public long footprint() {
            return digits.footprint();
        }

        @Override
        public long length() {
            return sign.length() + digits.count();
        }

        @Override
        public void writeTo(ByteBuffer text) {
            int length = Math.toIntExact(digits.count());
            text.put(sign.getBytes(StandardCharsets.US_ASCII));
            digits.render(0, length, text.array(), text.arrayOffset() + text.position());
            text.position(text.position() + length);
        }
    }

    /** Short, and ASCII but for the letter in a table's header. */
    record Text(String text) implements Line {
        private static final int BYTES_OF_A_STRING = 64;

        @Override
        public long footprint() {
            return BYTES_OF_A_STRING + (long) text.length();
        }

        @Override
        public long length() {
            return text.length();
        }

        @Override
        public void writeTo(ByteBuffer line) {
            line.put(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    record OfFormula(FormulaResult formula) implements Line {
        /** The objects around the text, with a decimal or a summary. */
        private static final int OWN_BYTES = 512;

        @Override
        public long footprint() {
            return OWN_BYTES
                    + formula.outcome().text().stream()
                            .mapToLong(Printed::footprint)
                            .sum();
        }

        @Override
        public long length() {
            return parts().stream().mapToLong(Printed::length).sum();
        }

        @Override
        public void writeTo(ByteBuffer line) {
            for (Printed part : parts()) {
                int length = Math.toIntExact(part.length());
                part.render(0, length, line.array(), line.arrayOffset() + line.position());
                line.position(line.position() + length);
            }
        }

        private List<Printed> parts() {
            Summary summary = formula.outcome().summary();
            return summary == null
                    ? formula.outcome().text()
                    : List.of(Printed.of(SummaryJson.of(new LinkedHashMap<>(), summary)));
        }
    }
}
