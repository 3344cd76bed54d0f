package dev.factorial.bench;

import java.io.IOException;
import java.io.InputStream;

/**
 * What one pass over a decimal text shows. It shares nothing with the service, and holds no more than a buffer.
 *
 * @param residue the number modulo 2^61 − 1
 */
record Tally(long digits, long trailingZeros, long residue) {
    private static final long MERSENNE = (1L << 61) - 1;

    /** Up to 18 digits are gathered in a long before they are reduced. */
    private static final long FULL_SCALE = 1_000_000_000_000_000_000L;

    /** The text must be digits and one newline. */
    static Tally of(InputStream text) throws IOException {
        byte[] buffer = new byte[1 << 20];
        long digits = 0;
        long zeros = 0;
        long residue = 0;
        long gathered = 0;
        long scale = 1;
        boolean ended = false;
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            for (int i = 0; i < count; i++) {
                int digit = buffer[i] - '0';
                if (ended || digit < 0 || digit > 9) {
                    if (ended || buffer[i] != '\n') {
                        throw new IOException("no digit after " + digits);
                    }
                    ended = true;
                    continue;
                }
                digits++;
                zeros = digit == 0 ? zeros + 1 : 0;
                gathered = 10 * gathered + digit;
                scale *= 10;
                if (scale == FULL_SCALE) {
                    residue = append(residue, scale, gathered);
                    gathered = 0;
                    scale = 1;
                }
            }
        }
        if (!ended) {
            throw new IOException("the text stops after " + digits + " digits");
        }
        return new Tally(digits, zeros, append(residue, scale, gathered));
    }

    /** residue · scale + gathered. As 2^61 ≡ 1, the product's high bits are added to its low ones. */
    static long append(long residue, long scale, long gathered) {
        long low = residue * scale;
        long high = Math.multiplyHigh(residue, scale) << 3 | low >>> 61;
        return (high + (low & MERSENNE) + gathered) % MERSENNE;
    }
}
