package dev.factorial.service;

import static java.math.BigInteger.ONE;

import dev.factorial.modular.OutOfReachException;
import dev.factorial.modular.PrimeSearch;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.BandedExponents;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import dev.factorial.service.PrimesOfTerms.Terms;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The prime powers of a value, in rising order. A negative value's first is (−1)^1.
 *
 * <p>The primes up to a limit are <em>walked</em>: read from the shared sieve as they are asked for, which takes no
 * heap. Terms above the limit are <em>listed</em>: {@linkplain PrimesOfTerms factored} beforehand. C(10^12, 3) walks to
 * 1,000 and lists three terms, and 10^8! only walks.
 */
@SuppressWarnings("InlineMeSuggester")
public final class Factorisation implements Result {
    /** @deprecated It serves {@link #primeAfter}. */
    @Deprecated
    public static final int START = Integer.MIN_VALUE;

    /** @deprecated It serves {@link #primeAfter}. */
    @Deprecated
    public static final int END = 0;

    private static final Power SIGN = new Power(ONE.negate(), ONE);

    /** Going through the primes up to here takes a millisecond. */
    private static final int SHORT_WALK = 1_000_000;

    /** Below this share of the primes' own logarithm, most primes are passed over. */
    private static final double DENSE_SHARE = 0.1;

    private static final double COST_OF_SIEVING = 2;

    /** A list must save this much for each of its bytes, as it takes heap and a place in the queue. */
    private static final double COST_OF_A_BYTE = 20;

    /** A few milliseconds. */
    private static final double COST_OF_A_STRETCH = 2e6;

    private final FactorSource source;
    private final boolean isNegative;
    private final BigInteger n;
    private final PrimeSieve sieve;
    private final Split split;
    private volatile @Nullable PrimesOfTerms listedPrimes;

    /** The first {@code listed} of the source's terms are listed, at this usual cost and in this heap. */
    private record Split(int listed, int limit, double ofList, double bytes) {
        double ofWalk(FactorSource source) {
            return limit * (COST_OF_SIEVING + source.costOfAPrime() / Math.log(limit + 3.0))
                    + source.costOfSmallPrimes();
        }

        double score(FactorSource source) {
            return ofWalk(source) + ofList + COST_OF_A_BYTE * bytes;
        }
    }

    /**
     * @param n what {@link #n} gives
     * @param reach how far the sieve may grow
     * @param budget the heap for a list. It takes more only if it cannot walk instead.
     */
    Factorisation(FactorSource source, boolean isNegative, BigInteger n, PrimeSieve sieve, int reach, long budget) {
        this.source = source;
        this.isNegative = isNegative;
        this.n = n;
        this.sieve = sieve;
        this.split = cheapest(source, reach, budget);
        this.listedPrimes = listsTerms() ? null : PrimesOfTerms.NONE;
    }

    private static Split cheapest(FactorSource source, int reach, long budget) {
        List<Terms> all = source.terms();
        Split best = null;
        Split soFar = new Split(0, 1, 0, 0);
        for (Terms terms : all) {
            if (terms.last().doubleValue() <= Math.max(reach, PrimesOfTerms.ALWAYS_SIEVED)) {
                int limit = Math.max(soFar.limit, terms.last().intValueExact());
                best = better(best, new Split(soFar.listed, limit, soFar.ofList, soFar.bytes), source, budget);
            }
            soFar = new Split(
                    soFar.listed + 1,
                    Math.max(soFar.limit, terms.bound()),
                    soFar.ofList + terms.usualCost(),
                    soFar.bytes + terms.bytes());
        }
        return better(best, soFar, source, budget);
    }

    private static Split better(@Nullable Split best, Split other, FactorSource source, long budget) {
        return best == null || (other.bytes <= (double) budget && other.score(source) < best.score(source))
                ? other
                : best;
    }

    private List<Terms> listed() {
        return source.terms().subList(0, split.listed);
    }

    /** If so, it can be read only while the result of its {@link #plan} is held. */
    public boolean listsTerms() {
        return split.listed > 0;
    }

    /** Whether its terms can usually be factored in seconds. A walk over ints is bounded by the sieve's reach instead. */
    boolean isInReach() {
        return split.ofList + costOfListedPrimes() + (source.inInts() == null ? split.ofWalk(source) : 0)
                <= RemainderWork.MAX_COST;
    }

    private double costOfListedPrimes() {
        return listed().stream()
                        .mapToDouble(terms -> terms.count().doubleValue())
                        .sum()
                * 2
                * source.costOfAPrime();
    }

    /** Of preparing it, and reading it once. */
    double cost() {
        double risk = listed().stream().mapToDouble(Terms::risk).sum();
        return split.ofWalk(source) + costOfListedPrimes() + Math.min(split.ofList + risk, RemainderWork.MAX_COST);
    }

    /** About the length of its text, which is near that of its primes written out. */
    public double roughBytes() {
        double walked = Math.min(split.limit, logarithmOf(source.terms()));
        return walked + logarithmOf(listed());
    }

    private static double logarithmOf(List<Terms> all) {
        return all.stream()
                .mapToDouble(terms -> terms.count().doubleValue() * terms.last().bitLength() * Math.log(2))
                .sum();
    }

    /** Whether the first few thousand factors come without sieving or a long search, as a request thread needs them. */
    public boolean isAtHand() {
        return listedPrimes != null
                && sieve.covers(split.limit)
                && (source.inInts() != null || cost() <= COST_OF_A_STRETCH)
                && (split.limit <= SHORT_WALK || logarithmOf(source.terms()) >= DENSE_SHARE * split.limit);
    }

    /** How many factors a thread may read before it gives others a turn. */
    public int factorsInAStretch() {
        return (int) Math.max(1, COST_OF_A_STRETCH / source.costOfAPrime());
    }

    /**
     * The work of preparing it. Its result holds the list's heap.
     *
     * @param reader is then run as part of that work, with a checkpoint
     */
    public WorkPlan plan(Consumer<Runnable> reader) {
        return new WorkPlan() {
            @Override
            public double cost() {
                return Factorisation.this.cost();
            }

            @Override
            long resultBytes() {
                return (long) split.bytes / 2;
            }

            @Override
            Estimate within(long budget, int threads) {
                return Estimate.outsideBuffers(1, Estimate.withScratch((long) split.bytes));
            }

            @Override
            Result run(Calculator calculator, Workspace workspace, Estimate estimate) {
                prepare(workspace.team()::checkCancelled);
                reader.accept(workspace.team()::checkCancelled);
                return Factorisation.this;
            }
        };
    }

    /** The sieve has a part of the heap to itself. */
    @Override
    public long footprint() {
        PrimesOfTerms known = listedPrimes;
        return known == null ? 0 : known.footprint();
    }

    /** Does any sieving and listing now. The checkpoint is called often, and may throw. */
    public void prepare(Runnable checkpoint) {
        prepared(checkpoint);
    }

    private PrimesOfTerms prepared(Runnable checkpoint) {
        Primes primes = sieve.upTo(split.limit, checkpoint);
        PrimesOfTerms known = listedPrimes;
        if (known == null) {
            try {
                PrimeSearch search = new PrimeSearch(RemainderWork.MAX_COST, checkpoint);
                known = PrimesOfTerms.above(split.limit, listed(), primes, search, checkpoint);
            } catch (OutOfReachException tooHard) {
                throw Limits.factorsOutOfReach("A term has primes that are too large to find in seconds.");
            }
            listedPrimes = known;
        }
        return known;
    }

    /** The prime power after this one, or the first after null; null at the end. */
    public @Nullable Power after(@Nullable Power previous) {
        if (previous == null && isNegative) {
            return SIGN;
        }
        BigInteger done = previous == null ? ONE : previous.base().max(ONE);
        if (done.bitLength() < Integer.SIZE && done.intValue() < split.limit) {
            Power walked = walkedAfter(done.intValue());
            if (walked != null) {
                return walked;
            }
            done = BigInteger.valueOf(split.limit);
        }
        PrimesOfTerms listed = prepared(() -> {});
        for (BigInteger p = listed.after(done); p != null; p = listed.after(p)) {
            BigInteger exponent = exponentOf(p);
            if (exponent.signum() != 0) {
                return new Power(p, exponent);
            }
        }
        return null;
    }

    /**
     * Like {@link #after}, for the walked primes of a value whose exponents fit an int. Most factors are such, and come
     * twice as fast so.
     *
     * @return the prime in the high half, and its exponent in the low one; 0 if {@link #after} must go on from here
     */
    public long packedAfter(int number) {
        IntUnaryOperator inInts = source.inInts();
        Primes primes = sieve.upTo(split.limit);
        for (int p = primes.after(number); inInts != null && p <= split.limit; p = primes.after(p)) {
            int exponent = inInts.applyAsInt(p);
            if (exponent != 0) {
                return (long) p << Integer.SIZE | Integer.toUnsignedLong(exponent);
            }
            if (inInts instanceof BandedExponents bands) {
                p = Math.min(split.limit, bands.endOfBand(p));
            }
        }
        return 0;
    }

    private @Nullable Power walkedAfter(int number) {
        if (source.inInts() != null) {
            long packed = packedAfter(number);
            int exponent = (int) packed;
            return packed == 0
                    ? null
                    : new Power(BigInteger.valueOf(packed >> Integer.SIZE), BigInteger.valueOf(exponent));
        }
        Primes primes = sieve.upTo(split.limit);
        for (int p = primes.after(number); p <= split.limit; p = primes.after(p)) {
            BigInteger prime = BigInteger.valueOf(p);
            BigInteger exponent = exponentOf(prime);
            if (exponent.signum() != 0) {
                return new Power(prime, exponent);
            }
        }
        return null;
    }

    private BigInteger exponentOf(BigInteger prime) {
        IntUnaryOperator inInts = source.inInts();
        return inInts == null
                ? source.exponent().apply(prime)
                : BigInteger.valueOf(inInts.applyAsInt(prime.intValue()));
    }

    /** @deprecated Use {@link dev.factorial.function.Expression#n}. */
    @Deprecated
    public int n() {
        return n.intValueExact();
    }

    /** @deprecated Use {@link #after}, as a prime need not fit an int. */
    @Deprecated
    public int primeAfter(int number) {
        Power next = after(number < -1 ? null : new Power(BigInteger.valueOf(number), ONE));
        return next == null ? END : next.base().intValueExact();
    }

    /** @deprecated Use {@link #after}. */
    @Deprecated
    public int exponent(int prime) {
        return prime == -1 ? 1 : exponentOf(BigInteger.valueOf(prime)).intValueExact();
    }
}
