package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.function.View;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The plan for a remainder that is asked alone. It uses the cached tables of its modulus, and leaves new ones there.
 *
 * <p>Its method is run as it was planned. Only if it has waited, while tables came and went, or if it gets less memory
 * than it asked for, is the method chosen again.
 */
final class RemainderWork extends WorkPlan {
    /** A few seconds. A value with 2·10^9 terms costs half of this at most, and so does any m up to 2·10^9. */
    static final double MAX_COST = 8e9;

    /** A small remainder that has lost its table may take this long, which is some tens of milliseconds. */
    private static final double MAX_COST_OF_SMALL = 5e7;

    /** The scheduler may ask for the least heap under its lock, and finding that takes some ten plans. */
    private static final double MAX_PLANNING_UNDER_LOCK = 1e5;

    private final Expression expression;
    private final BigInteger m;
    private final Price price;
    private final ModulusCache moduli;
    private final @Nullable Method method;

    /** @param leastBytes gives the heap without which it would take too long */
    record Price(double cost, int threads, long bytes, LongSupplier leastBytes) {}

    private record Method(FactoredModulus modulus, TextWork work) {}

    private RemainderWork(
            Expression expression, BigInteger m, Price price, ModulusCache moduli, @Nullable Method method) {
        this.expression = expression;
        this.m = m;
        this.price = price;
        this.moduli = moduli;
        this.method = method;
    }

    /** From the work that this planner has planned. */
    static RemainderWork of(Expression expression, RemainderPlanner planner, TextWork work, ModulusCache moduli) {
        BigInteger m = planner.modulus().value();
        LeastBytes least = new LeastBytes(expression, planner, work.bytes());
        if (PlanningCost.ofRemainder(expression, planner.modulus().factoring()) > MAX_PLANNING_UNDER_LOCK) {
            least.find();
        }
        Price price = new Price(work.cost(), work.mostThreads(), work.bytes(), least);
        return new RemainderWork(expression, m, price, moduli, new Method(planner.modulus(), work));
    }

    /** With a method yet to be chosen. */
    static RemainderWork priced(Expression expression, BigInteger m, Price price, ModulusCache moduli) {
        return new RemainderWork(expression, m, price, moduli, null);
    }

    Price price() {
        return price;
    }

    @Override
    public double cost() {
        return price.cost();
    }

    @Override
    Key key() {
        return new Key.OfView(expression, View.REMAINDER, m);
    }

    /** The method would keep tables alive that the budget no longer counts. */
    @Override
    WorkPlan forWaiting() {
        return priced(expression, m, price, moduli);
    }

    @Override
    Estimate within(long budget, int threads) {
        long wanted = Estimate.withScratch(price.bytes());
        long bytes = wanted <= budget
                ? wanted
                : Math.max(budget, Estimate.withScratch(price.leastBytes().getAsLong()));
        return Estimate.outsideBuffers(Math.min(threads, price.threads()), bytes);
    }

    @Override
    Result run(Calculator calculator, Workspace workspace, Estimate estimate) {
        long start = System.nanoTime();
        long bytes = isSmall() ? price.bytes() : estimate.bytes() - Estimate.withScratch(0);
        Method chosen = method != null && bytes >= price.bytes()
                ? method
                : chosenAgain(new Allowance(bytes, workspace.team().size(), calculator.sieveReach()));
        Result remainder = chosen.work().run(calculator, workspace, estimate);
        moduli.keep(chosen.modulus());
        calculator.meters().foundRemainder(expression.function(), System.nanoTime() - start);
        return remainder;
    }

    private Method chosenAgain(Allowance allowance) {
        double mostCost = isSmall() ? MAX_COST_OF_SMALL : 2 * Math.max(cost(), MAX_COST);
        // It may be a new table that makes it dear, which a later remainder can pay for.
        for (boolean mayAddTables : List.of(true, false)) {
            FactoredModulus modulus = moduli.get(m);
            TextWork work = TextWork.remainder(expression, new RemainderPlanner(modulus, allowance, mayAddTables));
            if (work.cost() <= mostCost) {
                return new Method(modulus, work);
            }
        }
        throw Refusal.busy("The table that this remainder was to use has made room for other work.");
    }

    @Override
    public String toString() {
        return expression + " modulo " + m;
    }

    /** With less heap a remainder is slower. When that is first asked, this finds by halving how little will do. */
    private static final class LeastBytes implements LongSupplier {
        private final Expression expression;
        private final int threads;
        private long least;

        /** Null once the answer is known. */
        private @Nullable FactoredModulus withoutTables;

        LeastBytes(Expression expression, RemainderPlanner planner, long bytes) {
            this.expression = expression;
            this.threads = planner.allowance().threads();
            this.least = bytes;
            this.withoutTables = bytes > 0 ? planner.modulus().copy(false) : null;
        }

        @Override
        public synchronized long getAsLong() {
            find();
            return least;
        }

        synchronized void find() {
            FactoredModulus modulus = withoutTables;
            if (modulus != null) {
                LongFunction<RemainderPlan> within = bytes ->
                        expression.modulo(new RemainderPlanner(modulus, new Allowance(bytes, threads, 0), false));
                for (RemainderPlan leaner =
                                within.apply(0).cost() <= MAX_COST ? RemainderPlan.ZERO : within.apply(least / 2);
                        least > 0 && leaner.cost() <= MAX_COST;
                        leaner = within.apply(least / 2)) {
                    least = leaner.bytes();
                }
                withoutTables = null;
            }
        }
    }
}
