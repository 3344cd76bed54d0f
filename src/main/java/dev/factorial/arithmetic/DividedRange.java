package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Factors;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Consecutive numbers that are too large for a long, each divided by divisors of its own. Only the first number is
 * converted to limbs; the others differ from it in the lowest limb alone.
 */
public final class DividedRange implements Factors {
    /** The largest divisor. A number that needs more has several. */
    public static final long MAX_DIVISOR = 1L << 62;

    private final long[] firstLimbs;
    private final double bits;
    private final LongWords divisors;
    private final Map<Integer, List<Long>> furtherDivisors = new ConcurrentHashMap<>();

    /** Every number's divisor must be set before the range is multiplied. */
    public DividedRange(BigInteger first, int count, Arithmetic arithmetic) {
        BigInteger base = BigInteger.valueOf(arithmetic.radix().wide().limbBase());
        this.firstLimbs = Stream.iterate(first, rest -> rest.signum() > 0, rest -> rest.divide(base))
                .mapToLong(rest -> rest.mod(base).longValueExact())
                .toArray();
        this.bits = Factors.bitsOf(first.doubleValue() + count);
        this.divisors = new LongWords(count);
        divisors.reserve(count, arithmetic.team());
    }

    public void setDivisor(int index, long divisor) {
        divisors.set(index, divisor);
    }

    public void addDivisor(int index, long divisor) {
        furtherDivisors.merge(
                index,
                List.of(divisor),
                (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
    }

    void release(Team team) {
        divisors.release(team);
    }

    @Override
    public int count() {
        return divisors.count();
    }

    @Override
    public double bits(int from, int to) {
        return (to - from) * (bits + Factors.BITS_SLACK) - divisors.bits(from, to);
    }

    @Override
    public int pieces(int base) {
        return firstLimbs.length;
    }

    @Override
    public double write(int from, int to, int base, double[] z, int at, int stride) {
        for (int index = from; index < to; index++) {
            writeOne(index, base, firstLimbs.length, z, at + index - from, stride);
        }
        return bits;
    }

    private void writeOne(int index, int base, int pieces, double[] z, int at, int stride) {
        for (int piece = 0; piece < pieces; piece++) {
            z[at + piece * stride] = (double) firstLimbs[piece];
        }
        z[at] += index;
        divide(divisors.get(index), base, pieces, z, at, stride);
        if (!furtherDivisors.isEmpty()) {
            for (long divisor : furtherDivisors.getOrDefault(index, List.of())) {
                divide(divisor, base, pieces, z, at, stride);
            }
        }
    }

    /**
     * Short division that rounds each quotient to the nearest, in doubles. The remainder is exact, as it is small enough
     * for wrapping longs to give it, and less than the divisor. So where the divisor divides the number, it ends at 0.
     */
    private static void divide(long divisor, int base, int pieces, double[] z, int at, int stride) {
        double inverse = 1.0 / (double) divisor;
        long remainder = 0;
        for (int p = at + (pieces - 1) * stride; p >= at; p -= stride) {
            double quotient = Math.rint(((double) remainder * base + z[p]) * inverse);
            remainder = remainder * base + (long) z[p] - ((long) quotient) * divisor;
            z[p] = quotient;
        }
    }
}
