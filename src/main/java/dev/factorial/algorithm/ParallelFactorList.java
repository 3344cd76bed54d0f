package dev.factorial.algorithm;

import dev.factorial.arithmetic.Words;
import dev.factorial.arithmetic.runtime.Team;

/**
 * Builds a list of factors in parallel, for when finding the factors takes as long as multiplying them. The numbers to
 * search are cut into chunks, and each chunk is listed by one thread.
 */
final class ParallelFactorList {
    /** A chunk of fewer numbers is not worth handing to another thread. */
    private static final int MIN_CHUNK = 1 << 13;

    /** A longer chunk would delay a cancellation. */
    private static final int MAX_CHUNK = 1 << 18;

    /** Lists the factors that it finds above {@code low}, up to {@code high}. */
    @FunctionalInterface
    interface Chunk {
        void list(int low, int high, Words words);
    }

    private ParallelFactorList() {}

    /** For a positive limit. */
    static Words upTo(int limit, Team team, Chunk chunk) {
        int count = Math.max((limit - 1) / MAX_CHUNK, team.partsFor(limit / MIN_CHUNK + 1) - 1) + 1;
        Words[] lists = new Words[count];
        team.forEach(count, (alone, index) -> {
            lists[index] = new Words(0);
            chunk.list((int) ((long) limit * index / count), (int) (limit * (index + 1L) / count), lists[index]);
        });
        return count == 1 ? lists[0] : Words.joined(lists);
    }
}
