package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.modular.Factoring;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/** Work whose result is a short text. */
final class TextWork extends LinePlan {
    /** For the quotients, the least of them, and its text. */
    private static final double COST_OF_AN_EXPONENT = 1000;

    private final double cost;
    private final long bytes;
    private final int threads;
    private final long textBytes;
    private final Function<Workspace, String> method;

    private TextWork(double cost, long bytes, int threads, long textBytes, Function<Workspace, String> method) {
        this.cost = cost;
        this.bytes = bytes;
        this.threads = bytes > 0 ? threads : Integer.MAX_VALUE;
        this.textBytes = textBytes;
        this.method = method;
    }

    /** If the planner may, this adds tables to its modulus. */
    static TextWork remainder(Expression expression, RemainderPlanner planner) {
        RemainderPlan plan = expression.modulo(planner);
        return new TextWork(
                plan.cost(),
                plan.bytes(),
                planner.allowance().threads(),
                digitsUpTo(planner.modulus().value().doubleValue()),
                workspace -> decimal(plan.find(workspace)));
    }

    static TextWork known(String text) {
        return new TextWork(0, 0, 1, text.getBytes(StandardCharsets.UTF_8).length, workspace -> text);
    }

    static TextWork exponent(Expression expression, Factoring b) {
        return new TextWork(
                COST_OF_AN_EXPONENT
                        + b.primes().keySet().stream()
                                .mapToDouble(expression::costOfExponent)
                                .sum(),
                0,
                1,
                digitsUpTo(expression.logarithmBound() / Math.log(2)),
                workspace -> decimal(expression.exponentOf(b)));
    }

    private static long digitsUpTo(double most) {
        return (long) Math.log10(Math.abs(most) * 1.000001 + 1) + 1;
    }

    private static String decimal(BigInteger number) {
        return number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
    }

    @Override
    public double cost() {
        return cost;
    }

    /** The heap for its transforms and tables. */
    long bytes() {
        return bytes;
    }

    @Override
    long textBytes() {
        return textBytes;
    }

    @Override
    int mostThreads() {
        return threads;
    }

    @Override
    Estimate within(long budget, int team) {
        return Estimate.outsideBuffers(Math.min(team, threads), bytes);
    }

    @Override
    Result.Line run(Calculator calculator, Workspace workspace, Estimate estimate) {
        return new Result.Text(method.apply(workspace));
    }
}
