package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import java.util.function.IntFunction;

/** A list of words that threads make slice by slice, for when finding the factors takes as long as multiplying them. */
final class Slices {
    /** The numbers in a slice. */
    static final int NUMBERS = 1 << 18;

    private Slices() {}

    static int countFor(int limit) {
        return (limit - 1) / NUMBERS + 1;
    }

    static Natural product(int count, Arithmetic arithmetic, IntFunction<Words> slice) {
        Words[] slices = new Words[count];
        arithmetic.team().forEach(count, (alone, index) -> slices[index] = slice.apply(index));
        return arithmetic.product(Words.joined(slices));
    }
}
