package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;

/** A number's limbs, shared out among threads in runs that start at a block's edge. */
record Stretches(int limbs, int count) {
    private static final int MIN_LIMBS = 16 * Limbs.BLOCK;

    static Stretches of(Limbs limbs, Team team) {
        return new Stretches(limbs.size(), team.partsFor(Math.max(1, limbs.size() / MIN_LIMBS)));
    }

    int start(int stretch) {
        return (int) ((long) limbs * stretch / count) & -Limbs.BLOCK;
    }

    int end(int stretch) {
        return stretch + 1 == count ? limbs : start(stretch + 1);
    }
}
