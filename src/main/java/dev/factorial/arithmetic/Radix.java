package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** An output base, and the limbs that go with it: its largest power that the kernel can hold, such as 10^5. */
public final class Radix {
    public static final int MIN = 2;
    public static final int MAX = 36;

    /** {@link #write} may overwrite this many bytes past a limb's digits. */
    static final int OVERRUN = Long.BYTES;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final Radix[] ALL =
            IntStream.rangeClosed(MIN, MAX).mapToObj(Radix::new).toArray(Radix[]::new);

    private final int base;
    private final int limbDigits;
    private final int limbBase;

    // A limb is printed in two halves, each from a table that fits the level 1 cache.
    private final int highDigits;
    private final int lowBase;
    private final long lowBaseReciprocal;
    private final long[] highTexts;
    private final long[] lowTexts;

    private Radix(int base) {
        int digits = 1;
        while (digits < 2 * Long.BYTES && Math.pow(base, digits + 1) <= Limbs.MAX_MAGNITUDE) {
            digits++;
        }
        this.base = base;
        this.limbDigits = digits;
        this.highDigits = digits / 2;
        this.highTexts = texts(base, highDigits);
        this.lowTexts = texts(base, digits - highDigits);
        this.lowBase = lowTexts.length;
        this.lowBaseReciprocal = reciprocal(lowBase);
        this.limbBase = highTexts.length * lowBase;
    }

    public static Radix of(int base) {
        if (base < MIN || base > MAX) {
            throw new IllegalArgumentException("base must be from 2 to 36: " + base);
        }
        return ALL[base - MIN];
    }

    /** For every number of this many digits, its ASCII text, first digit in the lowest byte. */
    private static long[] texts(int base, int digits) {
        long[] texts = new long[(int) Math.pow(base, digits)];
        for (int value = 0; value < texts.length; value++) {
            for (int place = 0, rest = value; place < digits; place++, rest /= base) {
                texts[value] = texts[value] << Byte.SIZE | Character.forDigit(rest % base, base);
            }
        }
        return texts;
    }

    static long reciprocal(int divisor) {
        return (1L << 40) / divisor + 1;
    }

    /** Exact while dividend · divisor is below 2^40. */
    static int divide(int dividend, long reciprocal) {
        return (int) ((dividend * reciprocal) >>> 40);
    }

    public int base() {
        return base;
    }

    /** About how many limbs a number with this natural logarithm has; never fewer. */
    public long limbsFor(double logarithm) {
        return (long) (logarithm / Math.log(limbBase)) + 2;
    }

    /** The natural logarithm of the largest number that the arithmetic can hold in this base, or slightly less. */
    public double maxLogarithm() {
        return (Limbs.MAX_SIZE - Limbs.BLOCK) * Math.log(limbBase);
    }

    int limbDigits() {
        return limbDigits;
    }

    int limbBase() {
        return limbBase;
    }

    /** Writes the digits of a limb from 0 to {@code limbBase - 1}, with leading zeros. */
    void write(int limb, byte[] text, int at) {
        int high = divide(limb, lowBaseReciprocal);
        EIGHT_BYTES.set(text, at, highTexts[high]);
        EIGHT_BYTES.set(text, at + highDigits, lowTexts[limb - high * lowBase]);
    }
}
