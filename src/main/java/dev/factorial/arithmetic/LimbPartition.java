package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;

/** Cuts a number's limbs into {@code count} parts for threads. Each starts at a multiple of {@link Limbs#BLOCK}. */
record LimbPartition(int limbs, int count) {
    private static final int MIN_LIMBS = 16 * Limbs.BLOCK;

    static LimbPartition of(Limbs limbs, Team team) {
        return new LimbPartition(limbs.size(), team.partsFor(Math.max(1, limbs.size() / MIN_LIMBS)));
    }

    int start(int part) {
        return (int) ((long) limbs * part / count) & -Limbs.BLOCK;
    }

    int end(int part) {
        return part + 1 == count ? limbs : start(part + 1);
    }
}
