package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;

/**
 * Karatsuba's square, for a number whose own transform would not fit the memory. With x = a + b·B, where B is a power
 * of the base near √x:
 *
 * <pre>    x² = a² + (a² + b² − (a − b)²)·B + b²·B²</pre>
 *
 * The three squares of half the length take 1.5 times as long as the one, but only one grid of half the size exists at
 * a time. Each part is released as soon as it has been added in, so all limbs together never exceed 1.5 times the
 * result's while there is a grid, and 2.25 times when there is none.
 */
final class HalvedSquare {
    /** The shortest number that can be halved. The cut lies between two pages, so that nothing is copied. */
    static final int LEAST_LIMBS = 2 * Limbs.PAGE;

    private HalvedSquare() {}

    /** An upper bound on the limbs of either half of a number with this many limbs. */
    static long longerPart(long size) {
        return (size + Limbs.PAGE) / 2 + 2;
    }

    /** The square of x. The pages of x are released, so it must not be used afterwards. */
    static Limbs of(Limbs x, Multiplier multiplier, int base, Team team) {
        int pages = (x.size() + Limbs.PAGE) / (2 * Limbs.PAGE);
        int shift = pages * Limbs.PAGE;
        Limbs a = x.takePages(0, pages);
        Limbs b = x.takePages(pages, Integer.MAX_VALUE);

        Limbs differenceSquared = multiplier.squareAndRelease(
                new ShiftedSum().plus(a, 0).minus(b, 0).total(base, team), team);
        Limbs low = multiplier.squareAndRelease(a, team);
        Limbs lower = new ShiftedSum()
                .plus(low, 0)
                .plus(low, shift)
                .minus(differenceSquared, shift)
                .total(base, team);
        differenceSquared.release(team);
        low.release(team);
        Limbs high = multiplier.squareAndRelease(b, team);
        Limbs square = new ShiftedSum()
                .plus(lower, 0)
                .plus(high, shift)
                .plus(high, 2 * shift)
                .total(base, team);
        lower.release(team);
        high.release(team);
        return square;
    }
}
