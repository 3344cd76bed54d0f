package dev.factorial.bench;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One value to compute and print. A function of n alone has k = 0. */
record Work(MathFunction function, long n, long k, int base) {
    static Work factorial(int n) {
        return new Work(MathFunction.FACTORIAL, n, 0, 10);
    }

    /** Values of n from 0.7 to 1.6 times the size, one drawn from each of {@code count} equal parts of that range. */
    static List<Work> near(MathFunction function, int size, int base, int count, SplittableRandom random) {
        return IntStream.range(0, count)
                .mapToDouble(part -> 0.7 + 0.9 * (part + random.nextDouble()) / count)
                .mapToObj(times -> new Work(function, (long) (times * size), 0, base))
                .toList();
    }

    String path() {
        return fill(function.route(), Long.toString(n), Long.toString(k));
    }

    /** Such as C(1,000, 300). */
    String name() {
        return fill(function.notation(), Table.count(n), Table.count(k));
    }

    Expression expression() {
        return function.arguments().size() == 1 ? function.of(n) : function.of(n, k);
    }

    /** Or slightly more. */
    long digits() {
        return 1 + (long) (expression().logarithmBound() / Math.log(base));
    }

    private static String fill(String template, String n, String k) {
        return template.replace("{n}", n).replace("{k}", k);
    }
}
