package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.primes.Primes;
import java.util.List;

/**
 * The prime swing, two steps at a time: n! = (⌊n/4⌋!²)² · (⌊n/2⌋≀² · n≀). For example 10! = (2²)² · (30² · 252).
 *
 * <p>Multiplying by a swing takes a pass over the whole long operand, however short the swing is. Joined first, two
 * swings need one such pass, and the squares are shorter too. A third would cost more to join than it saves.
 */
final class DoubleSwing {
    /**
     * ⌊n/4⌋! takes about as long as the swings, which another thread computes meanwhile. From here on its square is long
     * enough for both threads to share, and so is made afterwards.
     */
    private static final int LEAST_N_FOR_A_SHARED_SQUARE = 500_000;

    private DoubleSwing() {}

    /**
     * Two joined swings are so long that multiplying by them takes a second transform as long as the value. If memory
     * does not allow that, the last step takes a single swing.
     */
    static Natural factorial(int n, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        if (arithmetic.hasAmpleRoom() || n < 4 * OddFactors.LIMIT) {
            return inDoubleSteps(n, extracted, primes, arithmetic);
        }
        return inDoubleSteps(n / 2, extracted.halved(), primes, arithmetic)
                .squared()
                .times(SwingFromPrimes.of(n, extracted.squareFreePart(), primes, arithmetic));
    }

    private static Natural inDoubleSteps(int n, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        if (n < 4 * OddFactors.LIMIT) {
            return PrimeSwing.factorial(n, extracted, primes, arithmetic);
        }
        ExtractedPowers half = extracted.halved();
        boolean isShared = n >= LEAST_N_FOR_A_SHARED_SQUARE;
        List<Natural> parts = arithmetic.both(
                n / (isShared ? 4.0 : 2.0) * (Math.log(n / 4.0) - 1),
                own -> {
                    Natural quarter = inDoubleSteps(n / 4, half.halved(), primes, own);
                    return isShared ? quarter : quarter.squared();
                },
                own -> SwingFromPrimes.of(n / 2, half.squareFreePart(), primes, own)
                        .squared()
                        .times(SwingFromPrimes.of(n, extracted.squareFreePart(), primes, own)));
        Natural square = isShared ? parts.get(0).squared() : parts.get(0);
        return square.squared().times(parts.get(1));
    }
}
