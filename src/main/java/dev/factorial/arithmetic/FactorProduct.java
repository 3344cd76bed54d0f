package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Factors;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Multiplier;
import dev.factorial.arithmetic.runtime.Team;

/**
 * Shares the product of a list among threads. The list is cut into parts that one thread multiplies alone, and the
 * parts' products are then multiplied level by level.
 *
 * <p>A part is short enough for wide limbs, whatever the value's length. So all but the top levels of the tree work on
 * fewer limbs: in decimal, by a sixth.
 */
record FactorProduct(Radix radix, Multiplier multiplier, Team team) {
    /** Fewer limbs than this are not worth handing to another thread. */
    private static final int MIN_LIMBS_FOR_A_THREAD = 1500;

    /** The length of a list's product is estimated from one factor in so many. */
    private static final int SAMPLING = 13;

    /** {@code whenRead} runs once the factors are no longer needed, before the longest products. */
    Limbs of(Factors factors, Runnable whenRead) {
        Radix wide = radix.wide();
        Multiplier inWideLimbs = multiplier.inBase(wide.limbBase());
        long count = factors.count();
        Limbs[] parts = new Limbs[partsFor(wide.limbsFor(logarithm(factors)), team)];
        team.forEach(parts.length, (alone, part) -> {
            int from = (int) (count * part / parts.length);
            int to = (int) (count * (part + 1) / parts.length);
            parts[part] = Regrouping.of(inWideLimbs.multiply(factors, from, to, alone), wide, radix, alone);
        });
        whenRead.run();
        Limbs[] level = parts;
        while (level.length > 1) {
            level = nextLevel(level);
        }
        return level[0];
    }

    private static double logarithm(Factors factors) {
        double bits = 0;
        for (int index = SAMPLING / 2; index < factors.count(); index += SAMPLING) {
            bits += factors.bits(index, index + 1);
        }
        return bits * SAMPLING * Math.log(2);
    }

    /** A power of two. If the threads do not divide it, each gets several parts, so that little is left over. */
    static int partsFor(long limbs, Team team) {
        int parts = 1;
        while (!Multiplier.suitsOneThread(limbs / parts)
                || (parts % team.size() != 0
                        && parts < 4 * team.size()
                        && limbs / parts > 2 * MIN_LIMBS_FOR_A_THREAD)) {
            parts *= 2;
        }
        return parts;
    }

    /** Multiplies the first by the last, and so on inwards, so that rising factors give products of like size. */
    private Limbs[] nextLevel(Limbs[] level) {
        Limbs[] next = new Limbs[level.length / 2];
        int longest = 0;
        for (Limbs factor : level) {
            longest = Math.max(longest, factor.size());
        }
        team.forEachDivisible(next.length, Multiplier.suitsOneThread(2L * longest), (threads, pair) -> {
            next[pair] = multiplier.multiplyAndRelease(level[pair], level[level.length - 1 - pair], threads);
        });
        return next;
    }
}
