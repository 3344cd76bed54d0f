package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.factorial.primes.PowerProduct;
import dev.factorial.real.Ball;
import dev.factorial.real.Elementary;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A positive whole number whose length and ends follow from its form, so that it is not computed.
 *
 * <p>The length and the first digits come from the logarithm. If ln v = w · ln 10 + r, with r between 0 and ln 10, then
 * v has w + 1 digits and starts like e^r. For 10!, 15.1044 = 6 · 2.3026 + 1.2889: seven digits, and e^1.2889 = 3.6288.
 * An answer counts only if every number within the logarithm's error gives it. Until then the precision is doubled.
 */
public abstract class Described {
    /**
     * No precision settles a round value, such as 3! in base 6, so a value of up to this many digits is multiplied out
     * if the first attempt fails. A longer one is never round: its base's primes, three at most, leave over 20 digits.
     *
     * <p>A longer quotient is a multiple either of 37!, or of a binomial of over 950 digits. That has no prime power
     * above its top, so three primes make up at most 303 of those digits. A longer progression of ints has c > 100
     * terms. Without their common divisor and each prime's highest multiple, they multiply to at least (c − 4)!, of
     * which three primes make up less than 6^c.
     */
    private static final int MAX_EXACT_DIGITS = 1000;

    /** Twenty digits take 67 bits, and the error about 10. One value in some 100,000 needs a second attempt. */
    private static final int FIRST_BITS = 96;

    /** Over 900 digits. Only a round value should get this far, and it must not loop for ever. */
    private static final int MAX_BITS = 32 * FIRST_BITS;

    private static final BigInteger TO_LEADING_DIGITS = TEN.pow(Summary.DIGITS - 1);

    /** ln v = whole · ln base + rest, where the rest is certain to lie between 0 and ln base. */
    private record Division(BigInteger whole, Ball rest) {}

    private record Beginning(BigInteger digitCount, String digits) {
        static Beginning of(BigInteger value) {
            String all = value.toString();
            return new Beginning(
                    BigInteger.valueOf(all.length()), all.substring(0, Math.min(all.length(), Summary.DIGITS)));
        }
    }

    Described() {}

    /** The product must be whole. */
    public static Described of(PowerProduct product) {
        return new DescribedProduct(product);
    }

    /** The product of {@code count} positive numbers, {@code step} apart from {@code first} on. */
    public static Described ofProgression(int first, int step, int count) {
        return new DescribedProgression(
                new Progression(BigInteger.valueOf(first), BigInteger.valueOf(step), BigInteger.valueOf(count)));
    }

    /** The natural logarithm, or slightly more. */
    public abstract double logarithmBound();

    /** The natural logarithm, to about this many bits after the point. */
    public abstract Ball ln(int bits);

    /** The floor of the logarithm in this base, if there is a short way to it. */
    OptionalLong floorOfLogByDoubles(int base) {
        return OptionalLong.empty();
    }

    abstract Ending ending();

    /** Multiplies it out plainly, which suits only a short value. */
    public abstract BigInteger value();

    /** The exact number of digits in a base from 2 to 36. */
    public final BigInteger digitCount(int base) {
        return certainDigitCount(base).orElseThrow(Described::tooRound);
    }

    /** Empty for a long value that is nearly a power of the base, as a formula's can be. */
    public final Optional<BigInteger> certainDigitCount(int base) {
        if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
            throw new IllegalArgumentException("base must be from 2 to 36: " + base);
        }
        OptionalLong whole = floorOfLogByDoubles(base);
        return whole.isPresent()
                ? Optional.of(BigInteger.valueOf(whole.getAsLong() + 1))
                : refine(
                        bits -> divide(base, bits).map(log -> log.whole().add(ONE)),
                        exact -> BigInteger.valueOf(exact.toString(base).length()));
    }

    /** Both ends of the decimal value, and its length. */
    public final Summary summary() {
        return certainSummary().orElseThrow(Described::tooRound);
    }

    /** Empty for a long value whose first digits are followed by very many zeros or nines, as a formula's can be. */
    public final Optional<Summary> certainSummary() {
        return refine(bits -> divide(10, bits).flatMap(Described::beginning), Beginning::of)
                .map(beginning -> {
                    Ending ending = ending();
                    return new Summary(
                            beginning.digitCount(),
                            ending.zeros(),
                            beginning.digits(),
                            ending.digits(beginning.digitCount()));
                });
    }

    private static ArithmeticException tooRound() {
        return new ArithmeticException("The value is too close to a round number for its logarithm to decide");
    }

    private static Optional<Beginning> beginning(Division log) {
        return Elementary.exp(log.rest())
                .times(TO_LEADING_DIGITS)
                .certainFloor()
                .map(digits -> new Beginning(log.whole().add(ONE), digits.toString()));
    }

    private Optional<Division> divide(int base, int bits) {
        Ball ln = ln(bits);
        Ball lnBase = Elementary.ln(BigInteger.valueOf(base), ln.bits());
        return ln.over(lnBase)
                .certainFloor()
                .map(whole -> new Division(whole, ln.minus(lnBase.times(whole)).withBits(bits)))
                .filter(division -> division.rest().certainSign() > 0);
    }

    private <T> Optional<T> refine(IntFunction<Optional<T>> attempt, Function<BigInteger, T> fromValue) {
        for (int bits = FIRST_BITS; bits <= MAX_BITS; bits *= 2) {
            Optional<T> answer = attempt.apply(bits);
            if (answer.isPresent()) {
                return answer;
            }
            if (logarithmBound() <= MAX_EXACT_DIGITS * Math.log(10)) {
                return Optional.of(fromValue.apply(value()));
            }
        }
        return Optional.empty();
    }
}
