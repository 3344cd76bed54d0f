package dev.factorial.formula;

import dev.factorial.algorithm.Products;
import dev.factorial.formula.Solution.LongNumbers;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Solution} that has yet to be given the context to run in.
 *
 * @param isPlain whether it is what a function's own route would do, and so is bounded by its length and not by its time
 * @param method gets products only if there are long numbers
 */
record Work(
        double cost,
        long bytes,
        long textBytes,
        @Nullable LongNumbers longNumbers,
        boolean isPlain,
        BiFunction<Context, @Nullable Products, Outcome> method) {
    static Work of(double cost, long bytes, long textBytes, Function<Context, Outcome> method) {
        return new Work(cost, bytes, textBytes, null, false, (context, products) -> method.apply(context));
    }
}
