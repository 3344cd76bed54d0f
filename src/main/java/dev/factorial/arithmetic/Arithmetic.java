package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Factors;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Multiplier;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.fft.WordBatch;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Makes and multiplies the {@link Natural} numbers of one computation. It holds what they share: a radix, a
 * multiplication kernel and a team of threads.
 */
public final class Arithmetic {
    private static final int LIMBS_IN_A_LONG = 8;

    /**
     * {@link #both} works in parallel while a number's limbs times the threads are at most this. Each thread's grids
     * then fit one slab each.
     */
    private static final int MAX_LIMBS_SIDE_BY_SIDE = 1_700_000;

    private final Radix radix;
    private final Team team;
    private final Multiplier multiplier;

    public Arithmetic(Kernel kernel, Radix radix, Team team) {
        this(kernel, radix, team, Room.AMPLE);
    }

    public Arithmetic(Kernel kernel, Radix radix, Team team, Room room) {
        this(radix, team, new Multiplier(kernel, radix.limbBase(), room));
    }

    private Arithmetic(Radix radix, Team team, Multiplier multiplier) {
        this.radix = radix;
        this.team = team;
        this.multiplier = multiplier;
    }

    public Team team() {
        return team;
    }

    public Radix radix() {
        return radix;
    }

    /** Whether memory allows two transforms as long as the value. If not, its longest product must be a square. */
    public boolean hasAmpleRoom() {
        return multiplier.room().isAmple();
    }

    /** The number, which must be from 0 to 2^62. */
    public Natural of(long value) {
        if (value < 0 || value > 1L << 62) {
            throw new IllegalArgumentException("out of range: " + value);
        }
        Limbs limbs = Limbs.zeros(LIMBS_IN_A_LONG, team);
        limbs.add(0, value, radix.limbBase());
        return new Natural(this, limbs.trim());
    }

    /**
     * An empty list of factors in a pooled page, sized for the expected number of words. It serves one
     * {@link #product(Words)}, which gives the page back.
     */
    public Words words(int expected) {
        return Words.borrowed(expected, team);
    }

    /** The product of the list, as a balanced tree. */
    public Natural product(Words words) {
        return product(new WordBatch(words.array(), 0, words.size()), () -> words.release(team));
    }

    /** The product of the list, which is used up. */
    public Natural product(LongWords words) {
        return product(words, () -> words.release(team));
    }

    /** The product of the list, which is used up. */
    public Natural product(IntWords words) {
        return product(words, () -> words.release(team));
    }

    /** The product of the range, which is used up. */
    public Natural product(DividedRange range) {
        return product(range, () -> range.release(team));
    }

    /**
     * What x → k · x + (−1)^k makes of 0, for each k in turn from {@code from} up to, but not including, {@code to}. The
     * first k must be even and positive.
     */
    public Natural alternatingRecurrence(int from, int to) {
        return new Natural(this, new SplitRecurrence(radix, multiplier, team).fromZero(from, to));
    }

    /** @deprecated Use {@link LongWords} or {@link DividedRange}, which are much faster. */
    @Deprecated
    public Natural product(int count, IntFunction<BigInteger> factor) {
        return new Natural(this, new BigIntegerFactors(factor, radix, multiplier, team).product(0, count));
    }

    private Natural product(Factors factors, Runnable release) {
        return new Natural(this, new FactorProduct(radix, multiplier, team).of(factors, release));
    }

    /**
     * Computes two independent numbers, the longer of which has about this natural logarithm. Short ones are computed
     * in parallel, one to a thread, since threads that share a short product lose most of their gain in fetching from
     * each other's caches. Long ones are computed in turn, each by the whole team.
     */
    public List<Natural> both(
            double logarithm, Function<Arithmetic, Natural> first, Function<Arithmetic, Natural> second) {
        if (team.size() == 1 || radix.limbsFor(logarithm) * team.size() > MAX_LIMBS_SIDE_BY_SIDE) {
            return List.of(first.apply(this), second.apply(this));
        }
        Limbs[] made = new Limbs[2];
        team.forEach(made.length, (alone, which) -> {
            made[which] = (which == 0 ? first : second)
                    .apply(new Arithmetic(radix, alone, multiplier))
                    .takeLimbs();
        });
        return List.of(new Natural(this, made[0]), new Natural(this, made[1]));
    }

    /** The largest distance of a coefficient from an integer, among the products accepted so far. */
    public double roundOff() {
        return multiplier.roundOff();
    }

    /** How many products failed the round-off check, and were redone by a slower method with less round-off. */
    public long redoneProducts() {
        return multiplier.redoneProducts();
    }

    Natural multiply(Limbs a, Limbs b) {
        return new Natural(this, multiplier.multiply(a, b, team));
    }

    Natural squareAndRelease(Limbs limbs) {
        return new Natural(this, multiplier.squareAndRelease(limbs, team));
    }

    void release(Limbs limbs) {
        limbs.release(team);
    }

    Digits digits(Limbs limbs, long zeros) {
        Normaliser.normalise(limbs, radix.limbBase(), team);
        limbs.keep(team);
        return new Digits(radix, limbs, zeros);
    }
}
