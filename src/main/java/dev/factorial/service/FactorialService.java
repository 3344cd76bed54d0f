package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.formula.Inquiry;
import dev.factorial.formula.Solver;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.Factoring;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** All that the web layer may ask for. Whatever cannot be had is a {@link Refusal}. */
@SuppressWarnings("InlineMeSuggester")
public final class FactorialService implements AutoCloseable {
    /** So many steps of planning can be under way, though only as many work at once as there are computing threads. */
    private static final int PLANNING_THREADS = 16;

    /** Above this, a request's thread would be held too long, and a handover is a small part of the time. */
    private static final double MOST_COST_HERE = 5e6;

    private final Settings settings;
    private final HeapPlan heap;
    private final Limits limits;
    private final FormulaPlanner formulas;
    private final Scheduler scheduler;
    private final PrimeSieve sieve;
    private final Meters meters;
    private final ScheduledExecutorService deadlines = Threads.started("deadline", 1);
    private final TurnQueue planning;

    /** Apart from the planning, since its steps may wait for the sieve. */
    private final TurnQueue background = new TurnQueue("background", 1, 1);

    FactorialService(Settings settings, HeapPlan heap, Scheduler scheduler, PrimeSieve sieve, Meters meters) {
        this.settings = settings;
        this.heap = heap;
        this.limits = new Limits(settings, heap);
        this.formulas = new FormulaPlanner(settings, heap, limits, sieve);
        this.scheduler = scheduler;
        this.sieve = sieve;
        this.meters = meters;
        this.planning = new TurnQueue("planning", Math.max(PLANNING_THREADS, threads()), threads());
    }

    public long maxN() {
        return settings.maxN();
    }

    /** The largest n for the function's factors, and for its values unless those have few factors. */
    public long maxN(MathFunction function) {
        return limits.maxN(function);
    }

    /** The heap for computations and values. */
    public long budgetBytes() {
        return heap.budget();
    }

    public long cacheBytes() {
        return heap.cacheBytes();
    }

    public Duration deadline() {
        return settings.deadline();
    }

    /** The largest n for which the decimal digits of n! are admitted, by bisection. */
    public long largestFactorial() {
        long fits = 0;
        for (long refused = maxN() + 1; refused - fits > 1; ) {
            long n = (fits + refused) / 2;
            try {
                plan(new ValueJob(MathFunction.FACTORIAL.of(n), 10, Algorithm.AUTO));
                fits = n;
            } catch (Refusal tooLarge) {
                refused = n;
            }
        }
        return fits;
    }

    /** How many threads compute large values. */
    public int threads() {
        return settings.threadCount();
    }

    /** The plan for a value, if this instance could ever compute it. Its result is {@link Lease#digits}. */
    public WorkPlan plan(ValueJob job) {
        return limits.admit(job);
    }

    /** The same, within a turn. */
    public WorkPlan plan(ValueJob job, Turn turn) {
        turn.allow(PlanningCost.ofValue(job.expression()));
        return plan(job);
    }

    /** The plan for a remainder by a positive m. Its result is {@link Lease#text}. */
    public WorkPlan planRemainder(Expression expression, BigInteger m, Turn turn) {
        return remainderWork(expression, m, turn);
    }

    /** The same, however long it takes. */
    public WorkPlan planRemainder(Expression expression, BigInteger m) {
        return remainderWork(expression, m, Turn.UNLIMITED);
    }

    private RemainderWork remainderWork(Expression expression, BigInteger m, Turn turn) {
        limits.requireRemainder(expression, m);
        turn.allow(PlanningCost.ofFactoring(m));
        FactoredModulus modulus = scheduler.moduli().get(m);
        turn.allow(PlanningCost.ofRemainder(expression, modulus.factoring()));
        RemainderPlanner planner = limits.planner(modulus, heap.budgetForLarge(), true);
        return RemainderWork.of(expression, planner, limits.admitRemainder(expression, planner), scheduler.moduli());
    }

    /** The largest e for which b^e divides the value, for a b from 2 up. */
    public BigInteger exponent(Expression expression, BigInteger b, Turn turn) {
        limits.requireExponent(expression, b);
        turn.allow(PlanningCost.ofFactoring(b));
        Factoring factoring = Factoring.of(b);
        turn.allow(TextWork.exponent(expression, factoring).cost());
        return expression.exponentOf(factoring);
    }

    /** The same, however long it takes. */
    public BigInteger exponent(Expression expression, BigInteger b) {
        return exponent(expression, b, Turn.UNLIMITED);
    }

    /** For any view of a formula but its factors. */
    public FormulaPlan plan(Inquiry inquiry, Turn turn) {
        return formulas.plan(inquiry, turn);
    }

    /** An empty batch, whose {@linkplain Batch#plan plan} is computed like any other. */
    public Batch batch() {
        return new Batch(settings, heap, limits, formulas, scheduler.moduli());
    }

    public void admitSummary(Expression expression) {
        limits.requireSummarisable(expression);
    }

    /** The same, and the rest of the turn is long enough to find the summary. */
    public void admitSummary(Expression expression, Turn turn) {
        admitSummary(expression);
        turn.allow(PlanningCost.ofSummary(expression));
    }

    public Factorisation factors(Expression expression) {
        return metered(limits.admitFactors(expression, sieve));
    }

    /** Of any product, or of its negative. The primes of a denominator have negative exponents. */
    public Factorisation factors(PowerProduct product, boolean isNegative) {
        return metered(limits.admitFactors(FactorSource.of(product), isNegative, BigInteger.ZERO, sieve));
    }

    public Factorisation factors(Inquiry inquiry, Turn turn) {
        Solver.Factorable value = formulas.factorable(inquiry, turn);
        Expression expression = value.expression();
        try {
            return expression != null ? factors(expression) : factors(value.form(), value.isNegative());
        } catch (Refusal refusal) {
            throw refusal.about(inquiry);
        }
    }

    /** One that only walks is never queued, so it is counted here. */
    private Factorisation metered(Factorisation factors) {
        if (!factors.listsTerms()) {
            meters.begun(factors.plan(checkpoint -> {}));
        }
        return factors;
    }

    public Optional<Lease> cached(WorkPlan plan) {
        Key key = plan.key();
        return key == null ? Optional.empty() : cached(key);
    }

    /** A formula is looked up before it is planned, since planning may be most of its work. */
    public Optional<Lease> cached(Inquiry inquiry) {
        return cached(new Key.OfFormula(inquiry.name()));
    }

    private Optional<Lease> cached(Key key) {
        Optional<Lease> lease = scheduler.cached(key);
        meters.cacheLookup(lease.isPresent());
        return lease;
    }

    /** The result, by the deadline. Cancel the future when the client has gone. */
    public CompletableFuture<Lease> compute(WorkPlan plan) {
        return byDeadline(scheduler.submit(plan));
    }

    /** The result of small work, computed on this thread; empty if it takes too long or would have to wait. */
    public Optional<Lease> computeHere(WorkPlan plan) {
        try {
            return plan.isSmall() && plan.cost() <= MOST_COST_HERE
                    ? scheduler.doHere(plan).map(CompletableFuture::join)
                    : Optional.empty();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof Refusal refusal ? refusal : failure;
        }
    }

    /**
     * Runs work that is slow but needs no memory, one step at a time. After each step that gives no result, all others
     * have a turn. A step is given a checkpoint, which throws once the future is cancelled or late.
     */
    public <T> CompletableFuture<T> inTurns(Function<Runnable, Optional<T>> step) {
        CompletableFuture<T> result = new CompletableFuture<>();
        background.submit(turn -> step.apply(turn).map(result::complete).isPresent(), byDeadline(result));
        return result;
    }

    /** Gives a step of reading or planning its first {@link Turn}, on this thread. Empty if it needs more. */
    public <T> Optional<T> tryHere(Function<Turn, Optional<T>> step) {
        return TurnQueue.tryHere(step);
    }

    /**
     * Repeats a step of reading or planning until it gives true, by when it must have seen to the outcome. The outcome
     * fails at the deadline, or with what the step throws. Cancel it when the client has gone.
     */
    public void planInTurns(Predicate<Turn> step, CompletableFuture<?> outcome) {
        planning.submit(step, byDeadline(outcome));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private <T> CompletableFuture<T> byDeadline(CompletableFuture<T> value) {
        long millis = settings.deadline().toMillis();
        Future<?> deadline =
                deadlines.schedule(() -> value.completeExceptionally(late(millis)), millis, TimeUnit.MILLISECONDS);
        value.whenComplete((result, failure) -> deadline.cancel(false));
        return value;
    }

    private static Refusal late(long millis) {
        return new Refusal(
                Refusal.Reason.DEADLINE_EXCEEDED,
                "Waiting and computing took longer than factorial.deadline, " + millis
                        + " ms. Ask for a smaller n or a faster algorithm, or try when the service is less busy.");
    }

    /** Takes no more large computations: the instance is shutting down. */
    public void drain() {
        scheduler.drain();
    }

    /** Undoes {@link #drain}. */
    public void resume() {
        scheduler.resume();
    }

    @Override
    public void close() {
        deadlines.shutdownNow();
        planning.close();
        background.close();
    }

    /** @deprecated Use {@link #plan(ValueJob)}. */
    @Deprecated
    public ValueJob admit(Expression expression, int base, Algorithm algorithm) {
        return limits.admit(new ValueJob(expression, base, algorithm)).job();
    }

    /** @deprecated Use {@link #planRemainder}. */
    @Deprecated
    public RemainderJob admitRemainder(Expression expression, BigInteger m) {
        return RemainderJob.of(
                expression, m, remainderWork(expression, m, Turn.UNLIMITED).price(), threads());
    }

    /** @deprecated Use {@link #cached(WorkPlan)}. */
    @Deprecated
    public Optional<Lease> cached(Job job) {
        return cached(planOf(job));
    }

    /** @deprecated Use {@link #compute(WorkPlan)}. */
    @Deprecated
    public CompletableFuture<Lease> compute(Job job) {
        return compute(planOf(job));
    }

    /** @deprecated Use {@link #computeHere(WorkPlan)}. */
    @Deprecated
    public Optional<Lease> computeHere(Job job) {
        return computeHere(planOf(job));
    }

    /** @deprecated It serves the forwarders that take a {@link Job}. */
    @Deprecated
    WorkPlan planOf(Job job) {
        if (job instanceof RemainderJob remainder) {
            return remainder.plan(scheduler.moduli());
        }
        return job instanceof BatchJob batch ? batch.plan() : new ValueWork((ValueJob) job);
    }

    /** @deprecated Use {@link #plan(ValueJob)}. */
    @Deprecated
    public Query admit(Formula formula, BigInteger n, int base, Algorithm algorithm) {
        return Query.of(formula, admit(Query.expression(formula, n), base, algorithm));
    }

    /** @deprecated Use {@link #cached(WorkPlan)}. */
    @Deprecated
    public Optional<Lease> cached(Query query) {
        return cached(query.job());
    }

    /** @deprecated Use {@link #compute(WorkPlan)}. */
    @Deprecated
    public CompletableFuture<Lease> compute(Query query) {
        return compute(query.job());
    }

    /** @deprecated Use {@link #inTurns}. */
    @Deprecated
    public <T> CompletableFuture<T> inTurn(Function<Runnable, T> work) {
        return inTurns(checkpoint -> Optional.of(work.apply(checkpoint)));
    }

    /** @deprecated Use {@link #inTurns}. */
    @Deprecated
    public <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return inTurn(checkpoint -> work.get());
    }

    /** @deprecated Use {@link #admitSummary(Expression)}. */
    @Deprecated
    public void admitSummary(BigInteger n) {
        admitSummary(Query.expression(Formula.FACTORIAL, n));
    }

    /** @deprecated Use {@link Expression#summary}. */
    @Deprecated
    public Summary summary(Formula formula, BigInteger n) {
        return Query.expression(formula, n).summary().orElseThrow();
    }

    /** @deprecated Use {@link #factors(Expression)}. */
    @Deprecated
    public Factorisation factors(Formula formula, BigInteger n) {
        return factors(Query.expression(formula, n));
    }
}
