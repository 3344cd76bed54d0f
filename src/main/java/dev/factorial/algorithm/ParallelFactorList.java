package dev.factorial.algorithm;

import dev.factorial.arithmetic.IntWords;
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

    /** Past the first few thousand numbers, primes are further apart than this on average. */
    private static final int NUMBERS_FOR_A_WORD = 8;

    /** Enough for one of each prime that can be extracted. */
    private static final int SPARE_WORDS = 16;

    /** Lists the factors that it finds above {@code low}, up to {@code high}. */
    @FunctionalInterface
    interface Chunk {
        void list(int low, int high, Words words);
    }

    private ParallelFactorList() {}

    /** The leftover of the extracted powers, and what the chunks list. The limit must be positive. */
    static IntWords upTo(int limit, ExtractedPowers extracted, Team team, Chunk chunk) {
        int count = Math.max((limit - 1) / MAX_CHUNK, team.partsFor(limit / MIN_CHUNK + 1) - 1) + 1;
        IntWords list = new IntWords(limit + count * SPARE_WORDS);
        team.forEach(count, (alone, index) -> {
            int low = (int) ((long) limit * index / count);
            int high = (int) (limit * (index + 1L) / count);
            list.append(
                    (high - low) / NUMBERS_FOR_A_WORD,
                    alone,
                    words -> chunk.list(low, high, index == 0 ? extracted.addLeftover(words) : words));
        });
        return list;
    }
}
