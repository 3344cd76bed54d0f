package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** What a {@link WorkPlan} gives. */
interface Result {
    /** The heap that it takes. */
    long footprint();

    /** A result that can be one line of a batch. */
    interface Line extends Result {
        /** Appends its text, without a newline. */
        void writeTo(ByteBuffer text);
    }

    /** The sign is a minus, or empty. */
    record OneNumber(String sign, Digits digits) implements Line {
        @Override
        public long footprint() {
            return digits.footprint();
        }

        @Override
        public void writeTo(ByteBuffer text) {
            int length = Math.toIntExact(digits.count());
            text.put(sign.getBytes(StandardCharsets.US_ASCII));
            digits.render(0, length, text.array(), text.arrayOffset() + text.position());
            text.position(text.position() + length);
        }
    }

    /** Short, and ASCII. */
    record Text(String text) implements Line {
        private static final int BYTES_OF_A_STRING = 64;

        @Override
        public long footprint() {
            return BYTES_OF_A_STRING + (long) text.length();
        }

        @Override
        public void writeTo(ByteBuffer line) {
            line.put(text.getBytes(StandardCharsets.US_ASCII));
        }
    }
}
