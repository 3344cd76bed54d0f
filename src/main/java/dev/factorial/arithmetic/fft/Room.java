package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import java.util.Optional;

/**
 * A limit on the size of a computation's transforms, which trades speed for memory, and the estimate of the memory that
 * its products then take. A <em>grid</em> is the memory that holds one operand of a large transform.
 *
 * @param squarePoints the most complex points in a square's transform; a longer number is squared
 *     {@linkplain HalvedSquare in halves}
 * @param isAmple whether two grids as long as the value may exist at once
 */
public record Room(int squarePoints, boolean isAmple) {
    /** No limit: the fastest choice, which takes the most memory. */
    public static final Room AMPLE = new Room(Integer.MAX_VALUE, true);

    /** @deprecated Use {@link #toSquare}, which also limits the product by the last factor. */
    @Deprecated
    public static final Room ONE_GRID = new Room(Integer.MAX_VALUE, false);

    /**
     * A long number times a short one is limited to a square's points divided by this. It needs two grids, beside an
     * operand and a result that are both long.
     */
    private static final int WINDOWS_IN_A_SQUARE = 5;

    /** The limit for a value whose longest transform is that of a square with a result of this many limbs. */
    public static Room toSquare(long squareLimbs) {
        return new Room(pointsFor(squareLimbs + Limbs.MAX_LANES), false);
    }

    /**
     * The limit under which a square with a result of this many limbs is halved once; empty if the square is too short
     * to halve.
     */
    public static Optional<Room> toHalve(long squareLimbs) {
        // The size is only a bound, so the real operand must be long enough even if it is a fifth shorter.
        return squareLimbs / 2 * 4 / 5 < HalvedSquare.LEAST_LIMBS
                ? Optional.empty()
                : Optional.of(new Room(pointsFor(2 * HalvedSquare.longerPart(squareLimbs / 2)), false));
    }

    /** The most bytes that a team borrows for products of up to this many limbs, if no square is halved. */
    public static long bytesFor(long limbs, boolean twoOperands, int threads) {
        return pageBytes(2 * limbs)
                + slabBytes(pointsFor(limbs), twoOperands ? 2 : 1, threads)
                + redoBytes(limbs, threads);
    }

    /**
     * The most bytes that a team borrows under this limit, for a value of {@code limbs} limbs that is a square of
     * {@code squareLimbs} times a factor of {@code factorLimbs}.
     */
    public long bytesFor(long limbs, long squareLimbs, long factorLimbs, int threads) {
        long halves = 2 * HalvedSquare.longerPart(squareLimbs / 2);
        long squaring = squareLimbs / 2 <= squarePoints
                ? pageBytes(3 * squareLimbs / 2) + slabBytes(squarePoints, 1, threads)
                : Math.max(
                        pageBytes(3 * halves) + slabBytes(squarePoints, 1, threads),
                        pageBytes(9 * halves / 2) + slabBytes(Plan.MAX_IN_CACHE_POINTS + 1, 1, threads));
        long timesFactor = pageBytes(2 * limbs)
                + slabBytes(
                        Math.max(windowPoints(), pointsFor(Math.min(limbs, 2 * factorLimbs) + Limbs.MAX_LANES)),
                        2,
                        threads);
        return Math.max(squaring, timesFactor) + redoBytes(limbs, threads);
    }

    /** The most points for a product of two different numbers, whose {@link Plan} can slide a shorter window. */
    int windowPoints() {
        return squarePoints == Integer.MAX_VALUE ? squarePoints : squarePoints / WINDOWS_IN_A_SQUARE;
    }

    static int pointsFor(long limbs) {
        return Plan.whole((int) Math.min(limbs, Limbs.MAX_SIZE)).points();
    }

    /** The heap for this many limbs in all. Each of the few numbers that exist at once may end in a half-empty page. */
    private static long pageBytes(long limbs) {
        long bytes = limbs * Integer.BYTES;
        return bytes + Math.min(bytes, 3L * Buffers.SLAB_BYTES);
    }

    static long slabBytes(int points, int grids, int threads) {
        if (points <= Plan.MAX_IN_CACHE_POINTS) {
            return (long) threads * Buffers.SLAB_BYTES;
        }
        // Each thread has a scratch slab. Beyond that, either each does a product of its own in two grids of one slab,
        // or all share larger grids while each helper may hold a spare slab.
        long shared = (long) grids * Grid.Shape.of(pointsFor(2L * points)).slabs();
        return (threads + Math.max(2L * threads, shared + threads - 1)) * Buffers.SLAB_BYTES;
    }

    private static long redoBytes(long limbs, int threads) {
        return Math.min(8 * limbs * Integer.BYTES, (long) threads * SafeProduct.EXTRA_BYTES);
    }
}
