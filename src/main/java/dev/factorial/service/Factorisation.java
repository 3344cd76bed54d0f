package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The prime powers of a value, read from the shared sieve as they are asked for. A negative value's first is (−1)^1.
 * It is its own plan, and its own result: the work is whatever must be done before the first of them can be read.
 */
public final class Factorisation extends WorkPlan implements Result {
    /** What to give {@link #primeAfter} for the first factor. */
    public static final int START = Integer.MIN_VALUE;

    /** What {@link #primeAfter} returns at the end. */
    public static final int END = 0;

    /** Going through the primes up to here takes a millisecond. */
    private static final int SHORT_WALK = 1_000_000;

    /** Below this share of the primes' own logarithm, most primes are passed over. */
    private static final double DENSE_SHARE = 0.1;

    /** For each number up to the limit: sieving it, and a prime's share of the exponents and of the text. */
    private static final double COST_OF_A_NUMBER = 5;

    private final Expression expression;
    private final int limit;
    private final IntUnaryOperator exponents;
    private final PrimeSieve sieve;

    /** Null if it is faster to try every prime. */
    private final @Nullable PrimesOfTerms few;

    Factorisation(Expression expression, PrimeSieve sieve) {
        this.expression = expression;
        this.limit = expression.largestFactor().intValueExact();
        this.exponents = expression.primeExponents().orElseThrow();
        this.sieve = sieve;
        long count = expression.factorCount().longValueExact();
        OptionalInt step = expression.stepOfTerms();
        this.few = step.isPresent() && limit > SHORT_WALK && PrimesOfTerms.isFaster(limit, count)
                ? new PrimesOfTerms(limit, step.getAsInt(), (int) count, sieve)
                : null;
    }

    public int n() {
        return expression.n().intValueExact();
    }

    /** About the length of its text, which is near that of its primes written out. */
    public double roughBytes() {
        return Math.min(limit, expression.logarithmBound());
    }

    @Override
    public double cost() {
        return few != null ? few.cost() : COST_OF_A_NUMBER * limit;
    }

    @Override
    public boolean isSmall() {
        return isAtHand();
    }

    @Override
    Estimate within(long budget, int threads) {
        return Estimate.outsideBuffers(1, Estimate.withScratch(0));
    }

    @Override
    Result run(Calculator calculator, Workspace workspace, Estimate estimate) {
        prepare(workspace.team()::checkCancelled);
        return this;
    }

    /** The sieve has a part of the heap to itself. */
    @Override
    public long footprint() {
        return 0;
    }

    /** Whether the first few thousand factors come without sieving or a long search, as a request thread needs them. */
    public boolean isAtHand() {
        if (few != null) {
            return few.needsOnePass();
        }
        return sieve.covers(limit) && (limit <= SHORT_WALK || expression.logarithmBound() >= DENSE_SHARE * limit);
    }

    /** Does any sieving now. The checkpoint is called often, and may throw. */
    public void prepare(Runnable checkpoint) {
        if (few == null) {
            sieve.upTo(limit, checkpoint);
        }
    }

    /** The least prime factor above {@code number}, or −1 for the sign. */
    public int primeAfter(int number) {
        if (number < -1 && expression.isNegative()) {
            return -1;
        }
        for (int p = candidateAfter(Math.max(1, number)); p <= limit; p = candidateAfter(p)) {
            if (exponent(p) > 0) {
                return p;
            }
        }
        return END;
    }

    private int candidateAfter(int number) {
        return few == null ? sieve.upTo(limit).after(number) : few.after(number);
    }

    public int exponent(int prime) {
        return prime == -1 ? 1 : exponents.applyAsInt(prime);
    }
}
