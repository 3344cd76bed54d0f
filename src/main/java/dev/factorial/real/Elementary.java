package dev.factorial.real;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** The logarithm, the exponential, the sine and π. The rest of each series is part of the result's error. */
public final class Elementary {
    /** The logarithms of numbers with up to this many bits are kept. Each term of any other then gains twice as many. */
    private static final int KEPT_BITS = 8;

    /** Bits beyond those asked for. They absorb the error of a few units that each term of a series adds. */
    private static final int GUARD_BITS = 16;

    private static final BigInteger MINUS_ONE = ONE.negate();
    private static final Constant LN_2 = new Constant(bits -> lnOfRatio(2, 1, bits));

    private static final List<Constant> KEPT = IntStream.range(0, 1 << KEPT_BITS)
            .mapToObj(number -> new Constant(bits -> lnOfSmall(number, bits)))
            .toList();

    /** Machin's formula: π = 16 arctan(1/5) − 4 arctan(1/239). */
    private static final Constant PI = new Constant(bits -> oddSeries(1, 5, -1, bits)
            .times(BigInteger.valueOf(16))
            .minus(oddSeries(1, 239, -1, bits).times(BigInteger.valueOf(4))));

    private Elementary() {}

    public static Ball pi(int bits) {
        return PI.withBits(bits);
    }

    /** For a positive x. */
    public static Ball ln(BigInteger x, int bits) {
        return x.bitLength() <= KEPT_BITS ? KEPT.get(x.intValue()).withBits(bits) : ln(Ball.of(x, bits));
    }

    /**
     * ln x as ln c + s · ln 2 + ln(x / (c · 2^s)), where c is x's first eight bits. For 1001: ln 250 + 2 ln 2 +
     * ln(1001 / 1000). If x is off by e, which is at most half of it, the logarithm is off by at most 2e/x.
     */
    public static Ball ln(Ball x) {
        if (!x.isWellAwayFromZero() || x.certainSign() < 0) {
            throw new Ball.TooWide();
        }
        int fine = x.bits() + GUARD_BITS;
        int shift = Math.max(0, x.units().bitLength() - KEPT_BITS);
        BigInteger first = x.units().shiftRight(shift);
        BigInteger round = first.shiftLeft(shift);
        Ball ln = ln(first, fine)
                .plus(LN_2.withBits(fine).times(x.exponent().add(BigInteger.valueOf(shift))))
                .plus(artanh(Ball.ratio(x.units().subtract(round), x.units().add(round), fine))
                        .timesTwoToThe(ONE));
        Ball relativeError = x.spread().over(x.midpoint().withBits(Long.SIZE));
        return ln.withRestUpTo(relativeError.timesTwoToThe(ONE)).withBits(x.bits());
    }

    private static Ball lnOfSmall(int number, int bits) {
        int power = Integer.highestOneBit(number);
        return LN_2.withBits(bits)
                .times(BigInteger.valueOf(Integer.numberOfTrailingZeros(power)))
                .plus(lnOfRatio(number, power, bits));
    }

    /** ln(a / b) = 2 artanh((a − b) / (a + b)), for a ratio from 1 to 2. */
    private static Ball lnOfRatio(int a, int b, int bits) {
        return oddSeries(a - b, a + b, 1, bits).timesTwoToThe(ONE);
    }

    /**
     * z ± z³/3 + z⁵/5 ± … for z = p / q up to 1/3: artanh z for the sign 1, and arctan z for −1. All terms after one
     * add up to less than its power of z. Each step multiplies and divides by short numbers only.
     */
    private static Ball oddSeries(long p, long q, int sign, int bits) {
        Ball power = Ball.of(p, bits).over(BigInteger.valueOf(q));
        Ball sum = power;
        for (long odd = 3; !power.isNegligibleBeside(sum); odd += 2) {
            power = power.times(BigInteger.valueOf(sign * p * p)).over(BigInteger.valueOf(q * q));
            sum = sum.plus(power.over(BigInteger.valueOf(odd)));
        }
        return sum.withRestUpTo(power);
    }

    /** The same series, for any z up to 1/3. */
    private static Ball artanh(Ball z) {
        Ball square = z.times(z);
        Ball power = z;
        Ball sum = z;
        for (long odd = 3; !power.isNegligibleBeside(sum); odd += 2) {
            power = power.times(square);
            sum = sum.plus(power.over(BigInteger.valueOf(odd)));
        }
        return sum.withRestUpTo(power);
    }

    /**
     * e^x = 2^k · e^r, with r = x − k ln 2. And e^r is a power of e^y, for a y so small that each term of 1 + y + y²/2! +
     * … is at most half the one before. So all terms after one add up to less than it.
     */
    public static Ball exp(Ball x) {
        if (!x.spread().isAtMostTwoToThe(0) || !x.isAtMostTwoToThe(x.bits())) {
            throw new Ball.TooWide();
        }
        int halvings = 3 + (int) Math.sqrt(x.bits()) / 2;
        int fine = x.bits() + GUARD_BITS + halvings;
        Ball ln2 = LN_2.withBits(fine);
        BigInteger k =
                x.isAtMostTwoToThe(0) ? BigInteger.ZERO : x.midpoint().over(ln2).floorOfMidpoint();
        Ball y = x.minus(ln2.times(k)).withBits(fine).timesTwoToThe(BigInteger.valueOf(-halvings));
        if (!y.isAtMostTwoToThe(-1)) {
            throw new Ball.TooWide();
        }
        Ball term = Ball.of(1, fine);
        Ball sum = term;
        for (long degree = 1; !term.isNegligibleBeside(sum); degree++) {
            term = term.times(y).over(BigInteger.valueOf(degree));
            sum = sum.plus(term);
        }
        return sum.withRestUpTo(term)
                .toThe(ONE.shiftLeft(halvings))
                .timesTwoToThe(k)
                .withBits(x.bits());
    }

    /**
     * sin πx = ± sin πr, where r is x's distance from the nearest integer. For |y| up to 4, the terms of y − y³/3! + …
     * fall from the third on, and alternate. So all after one add up to less than it.
     */
    static Ball sinOfPiTimes(Ball x) {
        if (!x.spread().isAtMostTwoToThe(-2) || !x.isAtMostTwoToThe(x.bits())) {
            throw new Ball.TooWide();
        }
        BigInteger nearest = x.timesTwoToThe(ONE).floorOfMidpoint().add(ONE).shiftRight(1);
        int fine = x.bits() + GUARD_BITS;
        Ball y = x.minus(Ball.of(nearest, fine)).times(pi(fine));
        if (!y.isWellAwayFromZero()) {
            throw new Ball.TooWide();
        }
        Ball minusSquare = y.times(y).times(MINUS_ONE);
        Ball term = y;
        Ball sum = y;
        for (long odd = 3; odd <= 5 || !term.isNegligibleBeside(sum); odd += 2) {
            term = term.times(minusSquare).over(BigInteger.valueOf(odd * (odd - 1)));
            sum = sum.plus(term);
        }
        sum = sum.withRestUpTo(term);
        return nearest.mod(TWO).signum() == 0 ? sum : sum.negated();
    }

    /** For a positive base. Squaring takes a step for each bit of the exponent, so a long one goes by the logarithm. */
    public static Ball power(BigInteger base, BigInteger exponent, int bits) {
        if (exponent.bitLength() <= Long.SIZE / 2) {
            return Ball.of(base, bits + exponent.bitLength()).toThe(exponent).withBits(bits);
        }
        int fine = bits + exponent.bitLength() + 2 * GUARD_BITS;
        return exp(ln(base, fine).times(exponent)).withBits(bits);
    }
}
