package dev.factorial.service;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.formula.Bounds;
import dev.factorial.formula.Inquiry;
import dev.factorial.formula.Solver;
import dev.factorial.formula.Unanswerable;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Plans formulas within this instance's limits. What can never be answered here is a {@link Refusal}. */
final class FormulaPlanner {
    private static final Kernel NO_TRANSFORMS = Kernel.scalar("planning does no transform");

    /** A formula's length is only bounded, so the longest factorial must have a little to spare. */
    private static final double LOGARITHM_MARGIN = 1;

    private final Settings settings;
    private final HeapPlan heap;
    private final Limits limits;
    private final PrimeSieve sieve;
    private final double maxLogarithm;
    private final Workers alone = new Workers(1, new Buffers());

    FormulaPlanner(Settings settings, HeapPlan heap, Limits limits, PrimeSieve sieve) {
        this.settings = settings;
        this.heap = heap;
        this.limits = limits;
        this.sieve = sieve;
        this.maxLogarithm = MathFunction.FACTORIAL.of(settings.maxN()).logarithmBound() + LOGARITHM_MARGIN;
    }

    FormulaPlan plan(Inquiry inquiry, Turn turn) {
        return plan(inquiry, heap.budgetForLarge(), true, turn::allow);
    }

    /**
     * @param budget for its remainders
     * @param mayFinish whether small work is done at once
     * @param checkpoint is told what the planning costs, as it goes
     */
    FormulaPlan plan(Inquiry inquiry, long budget, boolean mayFinish, DoubleConsumer checkpoint) {
        Allowance allowance = limits.allowance(budget);
        return withSolver(inquiry, allowance, checkpoint, solver -> {
            FormulaPlan plan = new FormulaPlan(inquiry, solver.solution(mayFinish), allowance.threads());
            long bytes = plan.leastBudget();
            if (bytes > heap.budgetForLarge()) {
                throw limits.notEnoughHeap("This formula's value", bytes, solver.hints())
                        .about(inquiry);
            }
            return plan;
        });
    }

    Solver.Factorable factorable(Inquiry inquiry, Turn turn) {
        return withSolver(inquiry, limits.allowance(0), turn::allow, Solver::factors);
    }

    private <T> T withSolver(Inquiry inquiry, Allowance allowance, DoubleConsumer checkpoint, Function<Solver, T> use) {
        double maxCost = (double) settings.deadline().toMillis() / 1000 * WorkPlan.COST_OF_A_SECOND;
        Bounds bounds = new Bounds(settings.maxN(), maxLogarithm, maxCost, allowance);
        try (Team team = alone.team(1, () -> {
            checkpoint.accept(0);
            return false;
        })) {
            Workspace workspace = new Workspace(
                    team, new MiddleProduct(NO_TRANSFORMS), limit -> sieve.upTo(limit, team::checkCancelled));
            return use.apply(new Solver(inquiry, bounds, workspace, checkpoint));
        } catch (Unanswerable refused) {
            throw Refusal.of(refused, inquiry);
        }
    }
}
