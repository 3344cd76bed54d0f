package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Sums, products and short divisions of finished values, which are left as they are. All but the product are one pass
 * over the limbs. The values must have this computation's radix.
 */
public record DigitsArithmetic(Arithmetic arithmetic) {
    /** A longer number is converted in halves, since converting a {@link BigInteger} is slow and cannot be cancelled. */
    private static final int MAX_CONVERTED_BITS = 1 << 14;

    private static final int COMPARED_AT_ONCE = 1 << 14;

    /** The remainder is that by the last divisor. */
    public record Division(Digits quotient, long remainder) {}

    /** For a number from 0 up. */
    public Digits of(BigInteger number) {
        if (number.bitLength() < Long.SIZE - 1) {
            return arithmetic.of(number.longValue()).withZeros(0);
        }
        if (number.bitLength() > MAX_CONVERTED_BITS) {
            int half = number.bitLength() / 2;
            BigInteger high = number.shiftRight(half);
            Digits shifted = times(of(high), power(of(BigInteger.TWO), half));
            return sum(shifted, 1, of(number.subtract(high.shiftLeft(half))));
        }
        return Digits.parse(number.toString(radix().base()), radix(), team());
    }

    /** For positive values. */
    public Digits times(Digits one, Digits other) {
        Natural product = one == other ? natural(one).squared() : natural(one).times(natural(other));
        return product.withZeros(one.zeros() + other.zeros());
    }

    /** For a positive value and exponent. */
    public Digits power(Digits base, long exponent) {
        if (exponent == 1) {
            return base;
        }
        Digits root = power(base, exponent / 2);
        Digits square = times(root, root);
        return exponent % 2 == 0 ? square : times(square, base);
    }

    /** Its stored limbs, balanced: one above half the base borrows from the next, which cannot ripple. */
    private Natural natural(Digits value) {
        int base = radix().limbBase();
        Limbs limbs = Limbs.zeros(value.limbs().size() + 1, team());
        forEachBlock(limbs, value, 0, (source, page, at, count) -> {
            for (int i = 0; i < count; i++) {
                page[at + i] = source[i + 1] - (source[i + 1] > base / 2 ? base : 0) + (source[i] > base / 2 ? 1 : 0);
            }
        });
        return new Natural(arithmetic, limbs.trim());
    }

    /** Negative, 0 or positive, as the first is less, equal or more. */
    public int compare(Digits one, Digits other) {
        int order = Long.compare(one.count(), other.count());
        for (long first = 0; order == 0 && first < one.count(); first += COMPARED_AT_ONCE) {
            team().checkCancelled();
            int length = (int) Math.min(COMPARED_AT_ONCE, one.count() - first);
            order = one.text(first, length).compareTo(other.text(first, length));
        }
        return order;
    }

    /** The first plus the second, for the sign 1, or minus it. The result must not be negative. */
    public Digits sum(Digits one, int sign, Digits other) {
        long zeros = Math.min(one.zeros(), other.zeros());
        Limbs limbs = Limbs.zeros(limbsFor(Math.max(one.count(), other.count()) - zeros), team());
        add(limbs, 1, one, one.zeros() - zeros);
        add(limbs, sign, other, other.zeros() - zeros);
        Normaliser.normalise(limbs, radix().limbBase(), team());
        limbs.keep(team());
        return new Digits(radix(), limbs, limbs.size() == 1 && limbs.get(0) == 0 ? 0 : zeros);
    }

    /** By each divisor in turn. They are positive and below 2^62. */
    public Division divide(Digits value, long... divisors) {
        int base = radix().limbBase();
        Limbs limbs = Limbs.zeros(limbsFor(value.count()), team());
        add(limbs, 1, value, value.zeros());
        long remainder = 0;
        for (long divisor : divisors) {
            double inverse = 1.0 / (double) divisor;
            remainder = 0;
            for (int block = (limbs.size() - 1) & -Limbs.BLOCK; block >= 0; block -= Limbs.BLOCK) {
                team().checkCancelled();
                int[] page = limbs.pageOf(block);
                int first = block % Limbs.PAGE;
                for (int i = first + Math.min(Limbs.BLOCK, limbs.size() - block) - 1; i >= first; i--) {
                    // The estimate is off by one at most, so the remainder is short enough for wrapping longs to give
                    // it.
                    long quotient = (long) (((double) remainder * base + page[i]) * inverse);
                    remainder = remainder * base + page[i] - quotient * divisor;
                    int correction = remainder < 0 ? -1 : remainder >= divisor ? 1 : 0;
                    remainder -= correction * divisor;
                    page[i] = (int) quotient + correction;
                }
            }
            limbs.trim();
        }
        limbs.keep(team());
        return new Division(new Digits(radix(), limbs, 0), remainder);
    }

    /** Adds the stored limbs, moved up by so many digits. Each is split where a limb of the sum ends, so nothing carries. */
    private void add(Limbs sum, int sign, Digits value, long digits) {
        int scale = (int) Math.pow(radix().base(), (double) (digits % radix().limbDigits()));
        int lowBase = radix().limbBase() / scale;
        // Exact while a limb times the divisor is below 2^40, as in Radix.
        long reciprocal = (1L << 40) / lowBase + 1;
        forEachBlock(sum, value, (int) (digits / radix().limbDigits()), (source, page, at, count) -> {
            int high = (int) ((source[0] * reciprocal) >>> 40);
            for (int i = 0; i < count; i++) {
                int next = (int) ((source[i + 1] * reciprocal) >>> 40);
                page[at + i] += sign * ((source[i + 1] - next * lowBase) * scale + high);
                high = next;
            }
        });
    }

    @FunctionalInterface
    private interface BlockStep {
        /** The source holds the limb below the block, and then those in it. */
        void run(int[] source, int[] page, int at, int count);
    }

    /** For each block of the target that the value reaches, once it is moved up by so many limbs. */
    private void forEachBlock(Limbs target, Digits value, int shift, BlockStep step) {
        Limbs limbs = value.limbs();
        LimbPartition partition = LimbPartition.of(target, team());
        team().forEach(partition.count(), (alone, part) -> {
            int[] source = new int[Math.min(Limbs.BLOCK, target.size()) + 1];
            int end = Math.min(partition.end(part), shift + limbs.size() + 1);
            for (int block = Math.max(partition.start(part), shift & -Limbs.BLOCK); block < end; block += Limbs.BLOCK) {
                int count = Math.min(Limbs.BLOCK, end - block);
                int first = block - shift - 1;
                Arrays.fill(source, 0);
                for (int index = Math.max(0, first), last = Math.min(limbs.size(), first + count + 1); index < last; ) {
                    int run = Math.min(last - index, Limbs.PAGE - index % Limbs.PAGE);
                    System.arraycopy(limbs.pageOf(index), index % Limbs.PAGE, source, index - first, run);
                    index += run;
                }
                step.run(source, target.pageOf(block), block % Limbs.PAGE, count);
            }
        });
    }

    /** With room for a carry, and for the top limb's leading zeros when it is moved. */
    private int limbsFor(long digits) {
        return Math.toIntExact(digits / radix().limbDigits() + 3);
    }

    private Radix radix() {
        return arithmetic.radix();
    }

    private Team team() {
        return arithmetic.team();
    }
}
