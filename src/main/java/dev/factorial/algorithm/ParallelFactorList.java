package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import java.util.function.IntFunction;

/**
 * Builds a list of factors in parallel and multiplies it, for when finding the factors takes as long as multiplying
 * them. The numbers to search are cut into chunks, and each chunk is listed by one thread.
 */
final class ParallelFactorList {
    /** How many consecutive numbers a chunk covers. */
    static final int CHUNK_SIZE = 1 << 18;

    private ParallelFactorList() {}

    static int chunksFor(int limit) {
        return (limit - 1) / CHUNK_SIZE + 1;
    }

    static Natural product(int count, Arithmetic arithmetic, IntFunction<Words> chunk) {
        Words[] chunks = new Words[count];
        arithmetic.team().forEach(count, (alone, index) -> chunks[index] = chunk.apply(index));
        return arithmetic.product(Words.joined(chunks));
    }
}
