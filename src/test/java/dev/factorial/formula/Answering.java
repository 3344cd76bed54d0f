package dev.factorial.formula;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Printed;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Answers formulas as the service does, with its default limits. */
final class Answering {
    static final PrimeSieve SIEVE = new PrimeSieve();

    private static final long MAX_N = 100_000_000;
    private static final Bounds BOUNDS = new Bounds(
            MAX_N,
            MathFunction.FACTORIAL.of(MAX_N).logarithmBound() + 1,
            120e9,
            new Allowance(1 << 28, 2, 2 * (int) MAX_N));

    private Answering() {}

    static String value(String formula) {
        return text(outcome(formula, View.VALUE, 10, 0));
    }

    static String rounded(String formula, int digits) {
        return text(outcome(formula, View.VALUE, 10, digits));
    }

    static Outcome outcome(String formula, View view, long operand, int digits) {
        return outcome(new Inquiry(Reading.of(formula, ""), Map.of(), view, BigInteger.valueOf(operand), digits));
    }

    static Outcome outcome(Inquiry inquiry) {
        return planned(inquiry, Answering::run);
    }

    static <T> T planned(Inquiry inquiry, BiFunction<Solution, Workspace, T> use) {
        try (Team team = Rig.USUAL.team()) {
            Workspace workspace = new Workspace(team, new MiddleProduct(Rig.USUAL.kernel()), SIEVE::upTo);
            return use.apply(new Solver(inquiry, BOUNDS, workspace, cost -> {}).solution(true), workspace);
        }
    }

    static Outcome run(Solution solution, Workspace workspace) {
        Solution.LongNumbers numbers = solution.longNumbers();
        Radix radix = numbers == null ? Radix.of(10) : Radix.of(numbers.base(), numbers.logarithm());
        Arithmetic arithmetic = new Arithmetic(Rig.USUAL.kernel(), radix, workspace.team());
        return solution.method().run(workspace, new Products(SIEVE::upTo, 2 * (int) MAX_N, arithmetic));
    }

    static String text(Outcome outcome) {
        return outcome.text().stream().map(Answering::text).collect(Collectors.joining());
    }

    private static String text(Printed part) {
        byte[] text = new byte[Math.toIntExact(part.length())];
        part.render(0, text.length, text, 0);
        return new String(text, StandardCharsets.US_ASCII);
    }
}
