package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The natural logarithm and the exponential in fixed point. The rest of each series is part of the result's error. */
final class Elementary {
    /** The logarithms of numbers with up to this many bits are kept. Each term of any other then gains twice as many. */
    private static final int KEPT_BITS = 8;

    /** Bits beyond those asked for. They absorb the error of a few units that each term of a series adds. */
    private static final int GUARD_BITS = 24;

    private static final Map<Constant, FixedPoint> KEPT = new ConcurrentHashMap<>();

    /** The bits are a power of two, so there are few of these. */
    private record Constant(int number, int bits) {}

    private Elementary() {}

    /**
     * ln x for a positive x, as ln c + s · ln 2 + ln(x / (c · 2^s)), where c is x's first eight bits. For 1001: ln 250 +
     * 2 ln 2 + ln(1001 / 1000).
     */
    static FixedPoint ln(BigInteger x, int bits) {
        int shift = Math.max(0, x.bitLength() - KEPT_BITS);
        BigInteger first = x.shiftRight(shift);
        int fine = bits + GUARD_BITS;
        FixedPoint ln = kept(first.intValueExact(), fine);
        if (shift > 0) {
            ln = ln.plus(kept(2, fine).times(BigInteger.valueOf(shift)))
                    .plus(lnOfRatio(x, first.shiftLeft(shift), fine));
        }
        return ln.cutTo(bits);
    }

    private static FixedPoint kept(int number, int bits) {
        return KEPT.computeIfAbsent(new Constant(number, 2 * Integer.highestOneBit(bits)), Elementary::ln)
                .cutTo(bits);
    }

    private static FixedPoint ln(Constant constant) {
        BigInteger x = BigInteger.valueOf(constant.number());
        int shift = x.bitLength() - 1;
        return lnOfRatio(TWO, ONE, constant.bits())
                .times(BigInteger.valueOf(shift))
                .plus(lnOfRatio(x, ONE.shiftLeft(shift), constant.bits()));
    }

    /**
     * ln(a / b) = 2 (z + z³/3 + z⁵/5 + …) with z = (a − b) / (a + b), for a ratio from 1 to 2. Then z is at most 1/3, so
     * all terms after one add up to less than its power of z.
     */
    private static FixedPoint lnOfRatio(BigInteger a, BigInteger b, int bits) {
        FixedPoint power = FixedPoint.ratio(a.subtract(b), a.add(b), bits);
        FixedPoint square = power.times(power);
        FixedPoint sum = power;
        for (int odd = 3; !power.isNegligible(); odd += 2) {
            power = power.times(square);
            sum = sum.plus(power.over(BigInteger.valueOf(odd)));
        }
        return sum.withRestUpTo(power).times(TWO);
    }

    /**
     * e^x = 1 + x + x²/2! + …, for an x from 0 to 4. From the eighth power on, each term is at most half the one before,
     * so all terms after one add up to less than it.
     */
    static FixedPoint exp(FixedPoint x) {
        FixedPoint term = FixedPoint.of(ONE, x.bits());
        FixedPoint sum = term;
        for (int degree = 1; degree <= 8 || !term.isNegligible(); degree++) {
            term = term.times(x).over(BigInteger.valueOf(degree));
            sum = sum.plus(term);
        }
        return sum.withRestUpTo(term);
    }
}
