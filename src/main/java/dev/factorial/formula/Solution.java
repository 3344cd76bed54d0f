package dev.factorial.formula;

import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.modular.Workspace;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A way to answer an {@link Inquiry}, with its price.
 *
 * @param cost in the units of {@link dev.factorial.modular.RemainderPlan#cost}
 * @param bytes the most heap that it takes, beyond a little scratch space and the long numbers
 * @param textBytes about the length of the answer. Unless the formula has a range, it is a bound.
 * @param longNumbers null unless it multiplies on the kernel
 * @param known the answer, if that was so cheap that it was found while planning
 */
public record Solution(
        double cost,
        long bytes,
        long textBytes,
        @Nullable LongNumbers longNumbers,
        @Nullable Outcome known,
        Method method) {
    /**
     * What the kernel's memory follows from, as in a {@link dev.factorial.algorithm.DigitsPlan}.
     *
     * @param logarithm no number is longer than this
     * @param isSmall whether it takes only milliseconds, and no more memory than a small value
     * @param digitCount present if the answer is a whole number whose logarithm shows its length
     */
    public record LongNumbers(
            int base,
            double logarithm,
            long listBytes,
            double keptShare,
            Optional<LastSquare> lastSquare,
            boolean isSmall,
            boolean isNegative,
            Supplier<Optional<Long>> digitCount) {}

    @FunctionalInterface
    public interface Method {
        Outcome run(Workspace workspace, Products products);
    }
}
