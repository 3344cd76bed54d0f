package dev.factorial.bench;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One value to compute and print. A function of n alone has k = 0. A list has k parts, which fall from n by a hundredth of it. */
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
        String list = parts().mapToObj(Long::toString).collect(Collectors.joining(","));
        return fill(function.route(), Long.toString(n), function.takesList() ? list : Long.toString(k));
    }

    /** Such as C(1,000, 300). */
    String name() {
        return fill(
                function.notation(),
                Table.count(n),
                Table.count(k) + (function.takesList() ? " parts near " + Table.count(n) : ""));
    }

    /** Empty unless the function takes a list. */
    LongStream parts() {
        return LongStream.range(0, function.takesList() ? k : 0).map(i -> n - i * (n / 100));
    }

    Expression expression() {
        if (function.takesList()) {
            return function.of(parts().toArray());
        }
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
