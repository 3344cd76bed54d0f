package dev.factorial.bench;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.MULTIFACTORIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;

import com.google.common.math.Quantiles;
import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.service.LeastMemory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Sweeps each function over n and k, and finds the largest step between neighbours in time and in heap per digit. Time
 * is that of computing and checking in this JVM. The passes go up and down in turn, and a step is its median over them,
 * since the machine's speed drifts. Heap is what the service would reserve at the least; that takes no computing, so it
 * is swept over values ten and a hundred times as long.
 */
final class Steps {
    private static final int PASSES = 7;
    private static final int SIEVE_REACH = 200_000_000;
    private static final double GROWTH = 1.3;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    private final Workers workers = new Workers(THREADS, new Buffers());
    private final PrimeSieve sieve = new PrimeSieve();

    private record Line(String name, List<Expression> points) {}

    void run() {
        List<Line> timed = new ArrayList<>(lines(1));
        timed.add(new Line(
                "binomial at the sieve's reach",
                List.of(BINOMIAL.of(SIEVE_REACH, 50_000_000), BINOMIAL.of(SIEVE_REACH + 1, 50_000_000))));
        Table time = table("Time");
        // The first pass warms the JIT.
        timed.forEach(line -> line.points().forEach(this::nanos));
        for (Line line : timed) {
            int points = line.points().size();
            double[][] nanos = new double[PASSES][points];
            for (int pass = 0; pass < PASSES; pass++) {
                for (int i = 0; i < points; i++) {
                    int point = pass % 2 == 0 ? i : points - 1 - i;
                    nanos[pass][point] = nanos(line.points().get(point));
                }
            }
            report(time, line, " ns", nanos);
        }
        for (int scale : new int[] {10, 100}) {
            Table heap = table("Heap, at " + scale + " times those sizes,");
            for (Line line : lines(scale)) {
                report(
                        heap,
                        line,
                        " B",
                        line.points().stream()
                                .mapToDouble(LeastMemory::bytesFor)
                                .toArray());
            }
        }
    }

    private static List<Line> lines(int scale) {
        long n = 1_000_000L * scale;
        long k = n / 5;
        List<Line> lines = new ArrayList<>();
        for (MathFunction function : MathFunction.values()) {
            if (function.arguments().equals(List.of("n"))) {
                // A superfactorial is about as long as the factorial of n²/2.
                LongStream sizes = growing(n / 2, 3 * n)
                        .map(size -> function == MathFunction.SUPERFACTORIAL ? (long) Math.sqrt(2.0 * size) : size);
                lines.add(new Line(
                        function.label() + " over n",
                        sizes.mapToObj(function::of).toList()));
            }
        }
        for (MathFunction function : List.of(BINOMIAL, PERMUTATIONS)) {
            lines.add(new Line(
                    function.label() + " over n",
                    tops(k / 2)
                            .map(top -> new Expression(function, List.of(top, BigInteger.valueOf(k / 2))))
                            .toList()));
            lines.add(new Line(
                    function.label() + " over k",
                    growing(n / 20, n).mapToObj(few -> function.of(10 * n, few)).toList()));
        }
        lines.add(new Line(
                "permutations with k near n",
                LongStream.concat(LongStream.of(0, 1, 2, 100), growing(n / 20, n * 4 / 5))
                        .mapToObj(left -> PERMUTATIONS.of(n, n - left))
                        .toList()));
        for (int offset : new int[] {0, 1}) {
            lines.add(new Line(
                    "multifactorial over k, " + (offset == 0 ? "which divides n" : "coprime to n"),
                    growing(1, Math.min(500, 1e9 / k))
                            .distinct()
                            .mapToObj(step -> MULTIFACTORIAL.of(k * step - offset, step))
                            .toList()));
        }
        return lines;
    }

    /** From 2k to 10^100, and both sides of each place where the method or the width of a number changes. */
    private static Stream<BigInteger> tops(long k) {
        Stream<BigInteger> edges = DoubleStream.of(32.0 * k, SIEVE_REACH, 0x1p31, (double) k * k, 0x1p63)
                .mapToObj(edge -> new BigDecimal(edge).toBigInteger())
                .flatMap(edge -> Stream.of(edge.subtract(BigInteger.ONE), edge.add(BigInteger.ONE)));
        Stream<BigInteger> between = DoubleStream.iterate(
                        2, times -> times * k < 1e100, times -> Math.pow(times, GROWTH))
                .mapToObj(times -> new BigDecimal(times * k).toBigInteger());
        return Stream.concat(edges, between).sorted();
    }

    private static LongStream growing(double from, double to) {
        return DoubleStream.iterate(from, x -> x <= to, x -> x * GROWTH).mapToLong(Math::round);
    }

    private double nanos(Expression expression) {
        long start = System.nanoTime();
        try (Team team = workers.team(THREADS, () -> false)) {
            Arithmetic arithmetic = new Arithmetic(Kernel.best(), Radix.of(10, expression.logarithmBound()), team);
            Digits digits = expression.compute(new Products(sieve::upTo, SIEVE_REACH, arithmetic), Algorithm.AUTO);
            if (!expression.isValue(digits, team)) {
                throw new IllegalStateException("a wrong answer for " + expression);
            }
        }
        return (double) (System.nanoTime() - start);
    }

    private static Table table(String what) {
        return new Table(what + " per digit", List.of("Sweep", "Least", "Most", "Largest step", "Up to"));
    }

    private static double median(double[][] passes, ToDoubleFunction<double[]> figure) {
        return Quantiles.median()
                .compute(Arrays.stream(passes).mapToDouble(figure).toArray());
    }

    private static void report(Table table, Line line, String unit, double[]... passes) {
        double[] digits = line.points().stream()
                .mapToDouble(point -> point.logarithmBound() / Math.log(10))
                .toArray();
        double[] perDigit = new double[digits.length];
        Arrays.setAll(perDigit, i -> median(passes, costs -> costs[i] / digits[i]));
        double largest = 1;
        int at = 0;
        for (int i = 1; i < digits.length; i++) {
            int point = i;
            double rise = median(passes, costs -> costs[point] / costs[point - 1]) * digits[i - 1] / digits[i];
            double step = Math.max(rise, 1 / rise);
            at = step > largest ? i : at;
            largest = Math.max(largest, step);
        }
        Arrays.sort(perDigit);
        table.row(
                line.name(),
                Table.number(perDigit[0]) + unit,
                Table.number(perDigit[perDigit.length - 1]) + unit,
                Table.ratio(largest),
                line.points().get(at).name());
    }
}
