package dev.factorial.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One value to compute and print. */
record Work(String function, int n, int base) {
    static Work factorial(int n) {
        return new Work("factorial", n, 10);
    }

    /** Values of n from 0.7 to 1.6 times the size, one drawn from each of {@code count} equal parts of that range. */
    static List<Work> near(String function, int size, int base, int count, SplittableRandom random) {
        return IntStream.range(0, count)
                .mapToDouble(part -> 0.7 + 0.9 * (part + random.nextDouble()) / count)
                .mapToObj(times -> new Work(function, (int) (times * size), base))
                .toList();
    }

    boolean isSwing() {
        return function.equals("swing");
    }
}
