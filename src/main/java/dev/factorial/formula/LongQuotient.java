package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.DigitsArithmetic;
import dev.factorial.modular.Factoring;
import dev.factorial.primes.BandedExponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form's numerator and denominator in lowest terms, at any length, with no greatest common divisor.
 *
 * <p>What the sieve reaches is <em>low</em>, and goes above or below the line prime by prime. A run of k terms far above
 * that is C(n, k) · k!, of which k! is low. Such a binomial shares only few primes with the other side, and those are
 * divided out of it afterwards.
 */
final class LongQuotient {
    /** The sieve covers this much from its start. */
    private static final int ALWAYS_LOW = 100_000;

    private static final int MAX_SIEVED_FOR_A_TERM = 32;

    /** No prime below this divides what {@link Factoring} leaves. */
    private static final int LEAST_UNKNOWN_PRIME = 1000;

    private static final double COST_OF_DIVIDING_A_LIMB = 8;
    private static final double LOGARITHM_OF_A_LIMB = 11;

    private final PowerProduct low;
    private final int limit;

    /** Primes, and integers that are coprime to all else. */
    private final List<Power> high;

    /** Each is a binomial with the magnitude of its exponent. All stand on one side, which is the sign. */
    private final List<Run> binomials;

    private final int sideOfBinomials;

    private LongQuotient(PowerProduct low, List<Power> high, List<Run> binomials) {
        this.low = low;
        this.limit = low.largestBase().intValueExact();
        this.high = high;
        this.binomials = binomials;
        this.sideOfBinomials =
                binomials.isEmpty() ? 0 : binomials.get(0).exponent().signum();
    }

    /** The plan of a function's own route, if the form is whole and suits one. */
    static @Nullable DigitsPlan direct(PowerProduct form, boolean isWhole, Context context) {
        requireFewTerms(form.termCount(), context);
        boolean suits = form.dividesItsTopTerms()
                || (isDense(form.largestBase(), Forms.terms(form), context)
                        && fitsInts(form)
                        && (isWhole || Wholeness.isKnown(form, context)));
        return suits ? DigitsPlan.of(form, Algorithm.AUTO) : null;
    }

    /** Null if both sides have parts whose primes are not known. The form must be short enough to multiply out. */
    static @Nullable LongQuotient of(PowerProduct whole, Context context) {
        PowerProduct form = Forms.withCoprimeIntegers(whole, context);
        requireFewTerms(form.termCount().max(form.toThe(ONE.negate()).termCount()), context);
        PowerProduct low = new PowerProduct(form.factorials(), List.of());
        List<Run> binomials = new ArrayList<>();
        double terms = Forms.terms(form);
        for (Run run : form.runs()) {
            if (!isDense(run.high(), terms, context)) {
                binomials.add(run);
                low = low.over(binomial(run).toThe(run.exponent()));
            }
        }
        BigInteger reach = low.largestBase().max(BigInteger.valueOf(ALWAYS_LOW));
        List<Power> high = new ArrayList<>();
        List<Power> unknown = new ArrayList<>();
        for (Power power : form.integers()) {
            Factoring factoring = context.factored(power.base()).factoring();
            for (var prime : factoring.primes().entrySet()) {
                Power part = new Power(
                        BigInteger.valueOf(prime.getKey()),
                        power.exponent().multiply(BigInteger.valueOf(prime.getValue())));
                if (part.base().compareTo(reach) <= 0) {
                    low = low.times(PowerProduct.ofPower(part.base(), part.exponent()));
                } else {
                    high.add(part);
                }
            }
            if (!factoring.rest().equals(ONE)) {
                unknown.add(new Power(factoring.rest(), power.exponent()));
            }
        }
        if (!isDense(low.largestBase(), terms, context)
                || !fitsInts(low)
                || mayShareUnknownPrimes(low, unknown, binomials)) {
            return null;
        }
        high.addAll(unknown);
        return new LongQuotient(low, high, binomials);
    }

    private static boolean mayShareUnknownPrimes(PowerProduct low, List<Power> unknown, List<Run> binomials) {
        for (int side : List.of(1, -1)) {
            boolean hasUnknown =
                    unknown.stream().anyMatch(power -> power.exponent().signum() == side);
            boolean hasBinomial =
                    binomials.stream().anyMatch(run -> run.exponent().signum() == side);
            boolean facesBinomial =
                    binomials.stream().anyMatch(run -> run.exponent().signum() == -side);
            boolean facesLow = low.runs().stream()
                    .anyMatch(run ->
                            run.exponent().signum() == -side && run.high().intValue() >= LEAST_UNKNOWN_PRIME);
            if (((hasUnknown || hasBinomial) && facesBinomial) || (hasUnknown && facesLow)) {
                return true;
            }
        }
        return false;
    }

    private static PowerProduct binomial(Run run) {
        return PowerProduct.ofFactorials(run.high(), run.low(), run.count());
    }

    private static boolean isDense(BigInteger top, double terms, Context context) {
        double most = Math.min(context.bounds.allowance().sieveReach(), MAX_SIEVED_FOR_A_TERM * terms);
        return top.doubleValue() <= Math.max(ALWAYS_LOW, most);
    }

    /** No prime occurs in n! more than n times, nor in an integer more often than it has bits. */
    private static boolean fitsInts(PowerProduct form) {
        double most = form.runs().stream()
                        .mapToDouble(run -> Math.abs(run.exponent().doubleValue())
                                * (run.count().doubleValue() + Integer.SIZE))
                        .sum()
                + form.integers().stream()
                        .mapToDouble(power -> Math.abs(power.exponent().doubleValue())
                                * (power.base().bitLength() - 1))
                        .sum();
        return most < Integer.MAX_VALUE;
    }

    static void requireFewTerms(BigInteger terms, Context context) {
        if (terms.doubleValue() > (double) context.bounds.maxN()) {
            throw context.tooLarge(String.format(
                    Locale.ROOT,
                    "more than %,d terms would be multiplied, which is the setting factorial.max-n",
                    context.bounds.maxN()));
        }
    }

    /** For sides whose natural logarithms are at most these. */
    double cost(double above, double below) {
        double cost =
                DigitsPlan.ofPrimes(limit, prime -> 0, above + below).cost() * (2 + high.size() + 2 * binomials.size());
        double shared = 0;
        for (Run run : binomials) {
            shared += Math.abs(run.exponent().doubleValue())
                    * Forms.ln(run.high())
                    * (high.size() + limit / Math.log(limit + 2.0));
        }
        double passes = Math.min(shared, sideOfBinomials > 0 ? below : above) / LongValues.MAX_DIVISOR_LOGARITHM;
        return cost + passes * Math.max(above, below) / LOGARITHM_OF_A_LIMB * COST_OF_DIVIDING_A_LIMB;
    }

    long listBytes(double logarithm) {
        long most = Products.listBytes(limit, limit, logarithm);
        for (Run run : binomials) {
            most = Math.max(most, DigitsPlan.of(binomial(run), Algorithm.AUTO).listBytes());
        }
        return most;
    }

    /** The numerator, for the sign 1, or the denominator. */
    Digits side(int sign, Products products, Context context) {
        DigitsArithmetic arithmetic = new DigitsArithmetic(products.arithmetic());
        BandedExponents exponents = low.exponents();
        PowerProduct ofBinomials = binomials.stream()
                .map(run -> binomial(run).toThe(run.exponent().abs()))
                .reduce(Forms.EMPTY, PowerProduct::times);
        boolean facesBinomials = sign == -sideOfBinomials;
        Digits side = products.ofPrimes(limit, new BandedExponents() {
            @Override
            public int applyAsInt(int prime) {
                int exponent = Math.max(0, sign * exponents.applyAsInt(prime));
                return facesBinomials ? exponent - (int) shared(exponent, prime, ofBinomials) : exponent;
            }

            @Override
            public int endOfBand(int prime) {
                return facesBinomials ? prime : exponents.endOfBand(prime);
            }
        });
        for (Power power : high) {
            long exponent = Math.max(0, sign * power.exponent().longValueExact());
            exponent -= facesBinomials && exponent > 0
                    ? shared(exponent, power.base().longValueExact(), ofBinomials)
                    : 0;
            side = exponent == 0
                    ? side
                    : arithmetic.times(side, arithmetic.power(arithmetic.of(power.base()), exponent));
        }
        return sign == sideOfBinomials ? arithmetic.times(side, binomials(ofBinomials, products, context)) : side;
    }

    /** Their product, without what it shares with the other side. */
    private Digits binomials(PowerProduct ofBinomials, Products products, Context context) {
        DigitsArithmetic arithmetic = new DigitsArithmetic(products.arithmetic());
        Digits product = binomials.stream()
                .map(run -> arithmetic.power(
                        DigitsPlan.of(binomial(run), Algorithm.AUTO).method().apply(products),
                        run.exponent().abs().longValueExact()))
                .reduce(arithmetic::times)
                .orElseThrow();
        List<Long> divisors = new ArrayList<>(List.of(1L));
        LongConsumer cancel = prime -> {
            BigInteger opposite = Stream.concat(
                            Stream.of(low.exponentOf(prime)),
                            high.stream()
                                    .filter(power -> power.base().equals(BigInteger.valueOf(prime)))
                                    .map(Power::exponent))
                    .reduce(ZERO, BigInteger::add);
            context.spend(Costs.OF_A_STEP);
            for (long left = shared(Math.max(0, -sideOfBinomials * opposite.longValueExact()), prime, ofBinomials);
                    left > 0;
                    left--) {
                long last = divisors.remove(divisors.size() - 1);
                divisors.addAll(last < LongValues.MAX_DIVISOR / prime ? List.of(last * prime) : List.of(last, prime));
            }
        };
        context.primesUpTo(limit).forEach(0, limit, cancel::accept);
        high.stream()
                .filter(power -> power.exponent().signum() == -sideOfBinomials)
                .forEach(power -> cancel.accept(power.base().longValueExact()));
        return arithmetic
                .divide(product, divisors.stream().mapToLong(Long::longValue).toArray())
                .quotient();
    }

    private static long shared(long exponent, long prime, PowerProduct ofBinomials) {
        return exponent == 0
                ? 0
                : Math.min(exponent, ofBinomials.exponentOf(prime).longValueExact());
    }
}
