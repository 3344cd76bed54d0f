package dev.factorial.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Joins items in their order, as a balanced tree, while they arrive. Like a binary counter, it holds one result for each
 * one bit of their count, so a million items take twenty places.
 */
final class Pile<T> {
    private final BinaryOperator<T> join;
    private final List<T> results = new ArrayList<>();
    private long count;

    Pile(BinaryOperator<T> join) {
        this.join = join;
    }

    void add(T item) {
        T result = item;
        for (long carry = count++; carry % 2 == 1; carry /= 2) {
            result = join.apply(results.remove(results.size() - 1), result);
        }
        results.add(result);
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** It must not be empty, and is so afterwards. */
    T total() {
        T result = results.remove(results.size() - 1);
        while (!results.isEmpty()) {
            result = join.apply(results.remove(results.size() - 1), result);
        }
        count = 0;
        return result;
    }
}
