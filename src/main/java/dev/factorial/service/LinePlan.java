package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import java.util.function.Function;

/** The plan of an answer that can also be one line of a batch. */
abstract class LinePlan extends WorkPlan {
    /** With no checks. The function plans by a modulus, and also factors the base of an exponent. */
    static LinePlan of(Question question, Function<BigInteger, RemainderPlanner> planners) {
        Expression expression = question.expression();
        BigInteger operand = question.operand();
        return switch (question.view()) {
            case VALUE -> new ValueWork(new ValueJob(expression, operand.intValueExact(), Algorithm.AUTO));
            case REMAINDER -> TextWork.remainder(expression, planners.apply(operand));
            case EXPONENT ->
                TextWork.exponent(expression, planners.apply(operand).modulus().factoring());
            case SUMMARY -> new SummaryWork(expression);
            case FACTORS -> throw new IllegalArgumentException("no line: " + question);
        };
    }

    @Override
    abstract Result.Line run(Calculator calculator, Workspace workspace, Estimate estimate);

    /** A bound on the length of its text. */
    abstract long textBytes();

    /** The most threads that its memory was planned for. */
    int mostThreads() {
        return Integer.MAX_VALUE;
    }
}
