package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.modular.Workspace;
import dev.factorial.summary.Summary;
import org.jspecify.annotations.Nullable;

/** The plan for a summary in a batch. */
final class SummaryWork extends LinePlan {
    private final Expression expression;

    /** Null if the summary follows from a logarithm. */
    private final @Nullable ValueWork value;

    SummaryWork(Expression expression) {
        this.expression = expression;
        this.value = expression.function().hasLogarithm()
                ? null
                : new ValueWork(new ValueJob(expression, 10, Algorithm.AUTO));
    }

    /** Throws a {@link Refusal} if the summary alone would be refused. */
    static SummaryWork admitted(Expression expression, Limits limits) {
        limits.requireSummarisable(expression);
        SummaryWork plan = new SummaryWork(expression);
        if (plan.value != null) {
            limits.admit(plan.value.job());
        }
        return plan;
    }

    @Override
    public double cost() {
        return value == null ? PlanningCost.ofSummary(expression) : value.cost();
    }

    @Override
    long textBytes() {
        return SummaryJson.mostBytes(expression);
    }

    @Override
    Estimate within(long budget, int threads) {
        return value == null ? Estimate.outsideBuffers(threads, 0) : value.within(budget, threads);
    }

    @Override
    Result.Line run(Calculator calculator, Workspace workspace, Estimate estimate) {
        Summary summary = value == null
                ? expression.summary().orElseThrow()
                : Summary.of(calculator.compute(value, estimate.room(), workspace.team()));
        return new Result.Text(SummaryJson.of(expression, summary));
    }
}
