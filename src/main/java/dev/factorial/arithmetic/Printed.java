package dev.factorial.arithmetic;

import org.jspecify.annotations.Nullable;

/** ASCII text that may end in a long number, whose digits are rendered only as they are read. */
public record Printed(String text, @Nullable Digits digits) {
    private static final int BYTES_OF_A_STRING = 96;

    public static Printed of(String text) {
        return new Printed(text, null);
    }

    public long length() {
        return text.length() + (digits == null ? 0 : digits.count());
    }

    /** The heap that it takes. */
    public long footprint() {
        return BYTES_OF_A_STRING + text.length() + (digits == null ? 0 : digits.footprint());
    }

    /** Writes {@code count} characters, from position {@code first} on. */
    public void render(long first, int count, byte[] buffer, int at) {
        int ofText = (int) Math.max(0, Math.min(count, text.length() - first));
        for (int index = 0; index < ofText; index++) {
            buffer[at + index] = (byte) text.charAt((int) first + index);
        }
        if (digits != null && count > ofText) {
            digits.render(first + ofText - text.length(), count - ofText, buffer, at + ofText);
        }
    }
}
