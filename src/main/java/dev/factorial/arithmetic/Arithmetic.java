package dev.factorial.arithmetic;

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

    /** Fewer words than this are not worth handing to another thread. */
    private static final int MIN_WORDS_FOR_A_THREAD = 512;

    /** {@code BigInteger} factors are multiplied in batches of at most this many, each batch by one thread. */
    private static final int MAX_LONG_FACTORS = 2048;

    /**
     * {@link #both} works in parallel while a number's limbs times the threads are at most this. Each thread's square
     * then fits a grid of one slab.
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
        return expected < Limbs.PAGE ? new Words(team.kit().takePage(expected + 1)) : new Words(expected);
    }

    /** The product of the list, as a balanced tree: first batches of words, then one level after another. */
    public Natural product(Words words) {
        long size = words.size();
        int batches = 1;
        while (size > (long) batches * WordBatch.MAX_WORDS
                || (batches < team.size() && size > 2L * batches * MIN_WORDS_FOR_A_THREAD)) {
            batches *= 2;
        }
        Limbs[] level = new Limbs[batches];
        team.forEach(batches, (alone, batch) -> {
            int from = (int) (size * batch / level.length);
            int to = (int) (size * (batch + 1) / level.length);
            level[batch] = multiplier.multiply(words.array(), from, to, alone);
        });
        words.release(team);
        return new Natural(this, multiplyInPairs(level));
    }

    /**
     * The product of {@code count} positive factors that may be too large for an int. {@code factor} gives each by its
     * index, and may be called from any thread.
     */
    public Natural product(int count, IntFunction<BigInteger> factor) {
        int batches = 1;
        while (count > (long) batches * MAX_LONG_FACTORS) {
            batches *= 2;
        }
        Limbs[] level = new Limbs[batches];
        LongFactors factors = new LongFactors(factor, radix, multiplier);
        team.forEach(batches, (alone, batch) -> {
            level[batch] = factors.product(
                    (int) ((long) count * batch / level.length), (int) (count * (batch + 1L) / level.length), alone);
        });
        return new Natural(this, multiplyInPairs(level));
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

    private Limbs multiplyInPairs(Limbs[] factors) {
        Limbs[] level = factors;
        while (level.length > 1) {
            level = nextLevel(level);
        }
        return level[0];
    }

    /** Multiplies the first by the last, and so on inwards, so that rising factors give products of like size. */
    private Limbs[] nextLevel(Limbs[] level) {
        Limbs[] next = new Limbs[level.length / 2];
        int longest = 0;
        for (Limbs factor : level) {
            longest = Math.max(longest, factor.size());
        }
        team.forEachDivisible(next.length, Multiplier.suitsOneThread(2L * longest), (threads, pair) -> {
            next[pair] = multiplier.multiplyAndRelease(level[pair], level[level.length - 1 - pair], threads);
        });
        return next;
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
