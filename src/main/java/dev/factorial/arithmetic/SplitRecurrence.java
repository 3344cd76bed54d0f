package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.AffineMap;
import dev.factorial.arithmetic.fft.LaneRecurrence;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Multiplier;
import dev.factorial.arithmetic.runtime.Team;

/**
 * Runs the recurrence x → k · x + (−1)^k by splitting the range of k in halves. The steps of a range make one
 * {@link AffineMap}, and two ranges join by two products and a sum.
 *
 * <p>The steps 2 and 3 make x → 6x + 2, and the steps 4 and 5 make x → 20x + 4. So all four take 0 to 20 · 2 + 4 = 44.
 *
 * <p>Threads share the work as in a {@link FactorProduct}: each does whole parts in wide limbs, and those are joined level by level.
 */
record SplitRecurrence(Radix radix, Multiplier multiplier, Team team) {
    /** For k from {@code from} up to, but not including, {@code to}. */
    Limbs fromZero(int from, int to) {
        Multiplier inWideLimbs = multiplier.inBase(radix.wide().limbBase());
        long steps = (long) to - from;
        AffineMap[] level = new AffineMap[FactorProduct.partsFor(wideLimbs(from, to), team)];
        team.forEach(level.length, (alone, part) -> {
            int start = from + (int) (steps * part / level.length);
            int end = from + (int) (steps * (part + 1) / level.length);
            level[part] = regrouped(ofPart(start, end, part == 0, inWideLimbs, alone), alone);
        });
        for (int gap = 1; gap < level.length; gap *= 2) {
            join(level, gap);
        }
        return level[0].addend();
    }

    private long wideLimbs(int from, int to) {
        return radix.wide().limbsFor((to - from) * Math.log(to));
    }

    private AffineMap ofPart(int from, int to, boolean isFirst, Multiplier inWideLimbs, Team alone) {
        alone.checkCancelled();
        if (wideLimbs(from, to) <= LaneRecurrence.MAX_LIMBS) {
            AffineMap map = new LaneRecurrence(inWideLimbs, from, to, alone).map();
            return isFirst ? map.withoutFactor(alone) : map;
        }
        int middle = (from + to) >>> 1;
        return ofPart(from, middle, isFirst, inWideLimbs, alone)
                .then(ofPart(middle, to, false, inWideLimbs, alone), inWideLimbs, alone);
    }

    private AffineMap regrouped(AffineMap map, Team alone) {
        Limbs factor = map.factor();
        return new AffineMap(
                factor == null ? null : Regrouping.of(factor, radix.wide(), radix, alone),
                Regrouping.of(map.addend(), radix.wide(), radix, alone));
    }

    /** Joins each map whose index is an even multiple of the gap with the one that is a gap further on. */
    private void join(AffineMap[] level, int gap) {
        long limbs = 2L * level[level.length - gap].addend().size();
        team.forEachDivisible(level.length / gap / 2, Multiplier.suitsOneThread(limbs), (threads, pair) -> {
            int first = 2 * gap * pair;
            level[first] = level[first].then(level[first + gap], multiplier, threads);
        });
    }
}
