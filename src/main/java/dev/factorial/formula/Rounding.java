package dev.factorial.formula;

import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.primes.PowerProduct;
import dev.factorial.real.Ball;
import dev.factorial.real.Decimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Roundings that are certain, by Ziv's method: the precision is doubled until the whole ball rounds alike. A tie or a zero
 * never settles that way, so the exact value decides where there is one.
 */
final class Rounding {
    /** About 2,500 digits. A gamma function's constants for more would take seconds. */
    private static final int MAX_BITS = 8192;

    /** They absorb the errors of ten million terms. About one value in a million needs a second attempt. */
    private static final int GUARD_BITS = 48;

    /** The exact value may cost far more than a ball, so it is not tried before there is doubt at this precision. */
    private static final int BITS_BEFORE_EXACT = 256;

    private static final int DIGITS_OF_AN_INTERVAL = 6;

    /** To learn only whether the rounding changed anything, this much may be spent on the exact value. */
    private static final double COST_OF_A_LOOK = 2e7;

    private Rounding() {}

    static int bitsFor(int digits) {
        return (int) (digits * Math.log(10) / Math.log(2)) + GUARD_BITS;
    }

    /** The result {@linkplain Decimal#mayBeExact may be exact} only if it is known to be. */
    static Decimal toDigits(Term term, MathContext rounding, Context context) {
        Decimal ofShort = ofShortProduct(term, rounding, context);
        if (ofShort != null) {
            return ofShort;
        }
        return refined(
                term,
                bitsFor(rounding.getPrecision()),
                ball -> Decimal.certainOf(ball, rounding).map(near -> {
                    Rational exact = near.mayBeExact() && !ball.isZero()
                            ? ExactValues.ifCheap(term, COST_OF_A_LOOK, context)
                            : null;
                    return exact != null
                            ? of(exact, rounding, context)
                            : new Decimal(near.isNegative(), near.digits(), near.exponent(), ball.isZero());
                }),
                exact -> of(exact, rounding, context),
                context);
    }

    static Decimal of(Rational number, MathContext rounding, Context context) {
        context.spend(6 * Costs.ofProduct(number.bits(), number.bits())
                + Costs.ofBallOperation(bitsFor(rounding.getPrecision())));
        return Decimal.of(number.numerator(), number.denominator(), rounding);
    }

    /** A product that is short but for a power of ten, as 2.5e1000000 is. */
    private static @Nullable Decimal ofShortProduct(Term term, MathContext rounding, Context context) {
        Algebra algebra = new Algebra(context);
        if (algebra.computedIfShort(term) instanceof Rational number) {
            return of(number, rounding, context);
        }
        if (!(term instanceof Product product)
                || !product.others().isEmpty()
                || Forms.terms(product.form()) > Forms.FEW_TERMS) {
            return null;
        }
        BigInteger tens = product.form().exponentOf(5);
        PowerProduct rest = product.form().over(PowerProduct.ofPower(BigInteger.TEN, tens));
        return algebra.computedIfShort(new Product(product.coefficient(), rest, List.of(), false))
                        instanceof Rational number
                ? of(number, rounding, context).timesTenToThe(tens)
                : null;
    }

    static BigInteger floor(Floor floor, Context context) {
        return context.naming(
                floor.part(),
                () -> refined(
                        floor.argument(),
                        2 * GUARD_BITS,
                        ball -> {
                            if (ball.magnitudeBits().doubleValue() < MAX_BITS - GUARD_BITS || ball.certainSign() == 0) {
                                return ball.magnitudeBits().doubleValue() < ball.bits()
                                        ? ball.certainFloor()
                                        : Optional.empty();
                            }
                            Rational exact = ExactValues.ifRational(floor.argument(), context);
                            if (exact == null) {
                                throw context.tooLarge("the floor of a real number may have about 2,400 digits");
                            }
                            return Optional.of(exact.floor());
                        },
                        Rational::floor,
                        context));
    }

    private static <T> T refined(
            Term term,
            int firstBits,
            Function<Ball, Optional<T>> ofBall,
            Function<Rational, T> ofExact,
            Context context) {
        Ball last = null;
        boolean hasTriedExact = false;
        for (int bits = firstBits; ; bits = Math.min(2 * bits, MAX_BITS)) {
            try {
                last = new Balls(context, bits).of(term);
                context.spend(2 * Costs.ofSeries(bits + last.magnitudeBits().bitLength()));
                Optional<T> answer = ofBall.apply(last);
                if (answer.isPresent()) {
                    return answer.get();
                }
            } catch (Ball.TooWide wide) {
                last = null;
            }
            if (!hasTriedExact && bits >= BITS_BEFORE_EXACT) {
                hasTriedExact = true;
                Rational exact = ExactValues.ifCheap(term, Double.POSITIVE_INFINITY, context);
                if (exact != null) {
                    return ofExact.apply(exact);
                }
            }
            if (bits == MAX_BITS) {
                throw undecided(last, context);
            }
        }
    }

    private static Unanswerable undecided(@Nullable Ball last, Context context) {
        String doubt = last == null
                ? "A divisor, or the argument of a function, cannot be told from 0 or from a pole."
                : "The value lies " + Decimal.interval(last, DIGITS_OF_AN_INTERVAL)
                        + ", and may be exactly 0, or where the rounding changes.";
        return new Unanswerable(
                Cause.UNDECIDED,
                "A digit of " + Unanswerable.name(context.part()) + " is still in doubt after working to 2,400 digits. "
                        + doubt);
    }
}
