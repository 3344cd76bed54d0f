package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * A finished value, ready to print: limbs from 0 to the limb base less one, and a number of trailing zeros that are
 * counted but not stored. Any slice of its digits can be rendered alone, from any thread.
 */
public final class Digits {
    private final Radix radix;
    private final Limbs limbs;
    private final long zeros;

    /** The top limb's leading zeros, which are not digits of the value. */
    private final int padding;

    private final long storedDigits;

    Digits(Radix radix, Limbs limbs, long zeros) {
        this.radix = radix;
        this.limbs = limbs;
        this.zeros = zeros;
        this.padding = radix.limbDigits()
                - Integer.toString(limbs.get(limbs.size() - 1), radix.base()).length();
        this.storedDigits = (long) limbs.size() * radix.limbDigits() - padding;
    }

    /** A short decimal number. */
    public static Digits ofDecimal(String number) {
        try (Team team = new Workers(1, new Buffers()).team(1, () -> false)) {
            return parse(number, Radix.of(10), team);
        }
    }

    static Digits parse(String number, Radix radix, Team team) {
        Limbs limbs = Limbs.zeros(number.length() / radix.limbDigits() + 1, team);
        for (int index = 0, end = number.length(); end > 0; index++, end -= radix.limbDigits()) {
            limbs.set(index, Integer.parseInt(number, Math.max(0, end - radix.limbDigits()), end, radix.base()));
        }
        limbs.trim().keep(team);
        return new Digits(radix, limbs, 0);
    }

    Limbs limbs() {
        return limbs;
    }

    /** Those that are not stored. */
    long zeros() {
        return zeros;
    }

    public long count() {
        return storedDigits + zeros;
    }

    /** The heap that the value takes. */
    public long footprint() {
        return Limbs.footprint(limbs.size());
    }

    /** The value, zeros included, modulo a prime. */
    public long residue(Modulus prime, Team team) {
        return prime.multiply(LimbResidue.of(limbs, radix.limbBase(), prime, team), prime.power(radix.base(), zeros));
    }

    /** @deprecated Use {@link #residue(Modulus, Team)} with {@link Residues#MODULUS}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public long residue(Team team) {
        return residue(Residues.MODULUS, team);
    }

    /** How many zeros the value ends in; none if it is zero. */
    public long trailingZeros() {
        int index = 0;
        while (index < limbs.size() - 1 && limbs.get(index) == 0) {
            index++;
        }
        long count = zeros + (long) index * radix.limbDigits();
        for (int limb = limbs.get(index); limb != 0 && limb % radix.base() == 0; limb /= radix.base()) {
            count++;
        }
        return count;
    }

    /** The digits that {@link #render} would write, as a string. Meant for short slices. */
    public String text(long first, int length) {
        byte[] text = new byte[length];
        render(first, length, text, 0);
        return new String(text, StandardCharsets.US_ASCII);
    }

    /** Writes {@code length} digits as ASCII, from position {@code first} on. Position 0 is the leading digit. */
    public void render(long first, int length, byte[] text, int at) {
        Objects.checkFromIndexSize(first, length, count());
        int stored = (int) Math.max(0, Math.min(length, storedDigits - first));
        int width = radix.limbDigits();
        int index = limbs.size() - 1 - (int) (Math.min(first + padding, storedDigits + padding) / width);
        int skip = (int) ((first + padding) % width);
        for (int next = at, end = at + stored; next < end; skip = 0) {
            int whole = skip > 0 ? 0 : Math.min((end - next - Radix.OVERRUN) / width, index % Limbs.PAGE + 1);
            if (whole > 0) {
                radix.write(limbs.pageOf(index), index % Limbs.PAGE, whole, text, next);
                index -= whole;
                next += whole * width;
            } else {
                // At the slice's edges, a limb goes through a buffer, so that nothing outside the slice is touched.
                byte[] one = new byte[width + Radix.OVERRUN];
                int wanted = Math.min(width - skip, end - next);
                radix.write(limbs.pageOf(index), index % Limbs.PAGE, 1, one, 0);
                index--;
                System.arraycopy(one, skip, text, next, wanted);
                next += wanted;
            }
        }
        Arrays.fill(text, at + stored, at + length, (byte) '0');
    }
}
