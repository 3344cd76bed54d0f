package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * An output base and its <em>limb base</em>, the largest power of it that the kernel can multiply in. A limb is one
 * digit in the limb base: in decimal that base is 10^5, and a limb prints as five digits.
 */
public final class Radix {
    public static final int MIN = 2;
    public static final int MAX = 36;

    /** {@link #write} may overwrite this many bytes past a limb's digits. */
    static final int OVERRUN = Long.BYTES;

    /** Division by multiplying with a reciprocal is exact while dividend · divisor is below two to this power. */
    private static final int RECIPROCAL_BITS = 40;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /**
     * The most limbs that a number may have in a wide limb base, such as 10^6. Round-off grows with the square of the
     * limb base and the square root of the length. Up to this length, it stays at least eight standard deviations below
     * the limit of the round-off check.
     */
    private static final int MAX_WIDE_LIMBS = 1_200_000;

    private static final Radix[] ALL = withLimbsUpTo(Limbs.MAX_MAGNITUDE);
    private static final Radix[] WIDE = withLimbsUpTo(Limbs.MAX_WIDE_BASE);

    private final int base;
    private final int limbDigits;
    private final int limbBase;

    // A limb is printed in two halves, each from a table that fits the level 1 cache.
    private final int highDigits;
    private final int lowBase;
    private final long lowBaseReciprocal;
    private final long[] highTexts;
    private final long[] lowTexts;

    private Radix(int base, int largestLimbBase) {
        int digits = 1;
        while (digits < 2 * Long.BYTES && Math.pow(base, digits + 1) <= largestLimbBase) {
            digits++;
        }
        this.base = base;
        this.limbDigits = digits;
        this.highDigits = digits / 2;
        this.highTexts = texts(base, highDigits);
        this.lowTexts = texts(base, digits - highDigits);
        this.lowBase = power(base, digits - highDigits);
        this.lowBaseReciprocal = (1L << RECIPROCAL_BITS) / lowBase + 1;
        this.limbBase = power(base, digits);
    }

    public static Radix of(int base) {
        if (base < MIN || base > MAX) {
            throw new IllegalArgumentException("base must be from 2 to 36: " + base);
        }
        return ALL[base - MIN];
    }

    /** The radix for a number with this natural logarithm. A short one gets a wider limb base, such as 10^6. */
    public static Radix of(int base, double logarithm) {
        Radix usual = of(base);
        return WIDE[base - MIN].limbsFor(logarithm) <= MAX_WIDE_LIMBS ? WIDE[base - MIN] : usual;
    }

    private static Radix[] withLimbsUpTo(int limbBase) {
        return IntStream.rangeClosed(MIN, MAX)
                .mapToObj(base -> new Radix(base, limbBase))
                .toArray(Radix[]::new);
    }

    /**
     * For every number of this many digits, its ASCII text, first digit in the lowest byte. The table's length is a power
     * of two, so that a masked index needs no bounds check.
     */
    private static long[] texts(int base, int digits) {
        long[] texts = new long[Integer.highestOneBit(2 * power(base, digits) - 1)];
        for (int value = 0; value < texts.length; value++) {
            for (int place = 0, rest = value; place < digits; place++, rest /= base) {
                texts[value] = texts[value] << Byte.SIZE | Character.forDigit(rest % base, base);
            }
        }
        return texts;
    }

    private static int power(int base, int digits) {
        return (int) Math.pow(base, digits);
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

    /** The radix for a short number in this base. */
    Radix wide() {
        return WIDE[base - MIN];
    }

    int limbDigits() {
        return limbDigits;
    }

    int limbBase() {
        return limbBase;
    }

    /** Writes the limbs from {@code highest} downwards, each with its leading zeros. */
    void write(int[] limbs, int highest, int count, byte[] text, int at) {
        long[] highs = highTexts;
        long[] lows = lowTexts;
        long reciprocal = lowBaseReciprocal;
        int divisor = lowBase;
        int width = limbDigits;
        int lowOffset = highDigits;
        for (int i = highest, next = at; i > highest - count; i--, next += width) {
            int limb = limbs[i];
            int high = (int) ((limb * reciprocal) >>> RECIPROCAL_BITS);
            long highText = highs[high & (highs.length - 1)];
            long lowText = lows[(limb - high * divisor) & (lows.length - 1)];
            if (width <= Long.BYTES) {
                EIGHT_BYTES.set(text, next, highText | lowText << (Byte.SIZE * lowOffset));
            } else {
                EIGHT_BYTES.set(text, next, highText);
                EIGHT_BYTES.set(text, next + lowOffset, lowText);
            }
        }
    }
}
