package dev.factorial.formula;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Product;
import dev.factorial.function.Expression;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Exact fractions of {@link BigInteger}s. They can do anything, but only up to a length at which each step is quick. */
final class ExactValues extends Evaluator<Rational> {
    /** 100,000 digits, and as many again for what cancels later. */
    static final int MAX_BITS = 2 * 332_200;

    /** Sieving pays if it covers at most so many numbers for each term. */
    private static final int MAX_SIEVED_FOR_A_TERM = 32;

    ExactValues(Context context) {
        super(context);
    }

    /** Null if it is not known to be rational. It is priced first, so that a refusal comes at once. */
    static @Nullable Rational ifRational(Term term, Context context) {
        if (new Sizes(context).of(term).isReal()) {
            return null;
        }
        context.require(Prices.exact(context).of(term));
        try {
            return new ExactValues(context).of(term);
        } catch (NotRational later) {
            return null;
        }
    }

    /** Null also if it is too long, or costs more than this. */
    static @Nullable Rational ifCheap(Term term, double cost, Context context) {
        return context.attempt(cost, () -> ifRational(term, context));
    }

    static void requireShort(double bits, Context context) {
        if (!(bits <= MAX_BITS)) {
            throw context.tooLarge(
                    "where a value must be divided, reduced or used as an argument, it may have about 100,000 digits");
        }
    }

    @Override
    Rational ofRational(Rational number) {
        return number;
    }

    @Override
    Rational ofRatio(BigInteger numerator, BigInteger denominator) {
        context.spend(Costs.ofGcd(numerator.bitLength(), denominator.bitLength()));
        return Rational.reduced(numerator, denominator);
    }

    @Override
    Rational ofForm(PowerProduct whole, boolean isWhole) {
        PowerProduct form = Forms.withCoprimeIntegers(whole, context);
        PowerProduct factorials = new PowerProduct(form.factorials(), List.of());
        Rational ofFactorials;
        if (suitsTheSieve(factorials, context)) {
            requireShort(new Sizes(context).ofForm(factorials, false).bits() / Sizes.MOST_OVERESTIMATE, context);
            ofFactorials = ofPrimes(factorials.largestBase().intValueExact(), factorials.exponents());
        } else {
            List<Power> runs = shortPowers(factorials);
            ofFactorials = ofRatio(Forms.side(runs, 1), Forms.side(runs, -1));
        }
        List<Power> integers = shortPowers(new PowerProduct(List.of(), form.integers()));
        return times(ofFactorials, new Rational(Forms.side(integers, 1), Forms.side(integers, -1)));
    }

    private List<Power> shortPowers(PowerProduct form) {
        double bits = Forms.bits(form);
        requireShort(bits / 2, context);
        context.spend(Costs.ofProduct(bits, bits) + Costs.OF_A_STEP / 4 * Forms.terms(form));
        return Forms.powers(form);
    }

    static boolean suitsTheSieve(PowerProduct factorials, Context context) {
        double top = factorials.largestBase().doubleValue();
        return Forms.bits(factorials) > Algebra.SHORT_BITS
                && top
                        <= Math.min(
                                context.bounds.allowance().sieveReach(),
                                MAX_SIEVED_FOR_A_TERM * Forms.terms(factorials))
                && factorials.factorials().stream()
                        .allMatch(power ->
                                Math.abs(power.exponent().doubleValue()) * top < Integer.MAX_VALUE / 1000.0 * 64);
    }

    /** The exponents' two signs give the numerator and the denominator, which are then coprime. */
    private Rational ofPrimes(int limit, IntUnaryOperator exponents) {
        context.spend(Costs.OF_SIEVING * limit);
        List<Pile<Rational>> sides = List.of(new Pile<>(this::times), new Pile<>(this::times));
        sides.forEach(side -> side.add(Rational.ONE));
        context.primesUpTo(limit).forEach(0, limit, prime -> {
            int exponent = exponents.applyAsInt(prime);
            if (exponent != 0) {
                requireShort(Math.abs(exponent) * Math.log(prime), context);
                sides.get(exponent > 0 ? 0 : 1)
                        .add(Rational.of(BigInteger.valueOf(prime).pow(Math.abs(exponent))));
            }
        });
        return new Rational(
                sides.get(0).total().numerator(), sides.get(1).total().numerator());
    }

    @Override
    Rational ofMember(Expression expression) {
        double bits = expression.logarithmBound() / Math.log(2);
        requireShort(bits, context);
        Described described = expression.described().orElse(null);
        if (described == null) {
            return ofPrimes(
                    expression.largestFactor().intValueExact(),
                    expression.primeExponents().orElseThrow());
        }
        context.spend(costOf(expression));
        return Rational.of(described.value());
    }

    /** At worst, each term takes a pass over the value. */
    static double costOf(Expression expression) {
        double bits = expression.logarithmBound() / Math.log(2);
        return expression.factorCount().doubleValue() * Costs.ofProduct(bits, 1) + 8 * Costs.ofProduct(bits, bits);
    }

    @Override
    Rational plus(Rational one, Rational other) {
        context.spend(
                one.isWhole() && other.isWhole()
                        ? Costs.ofProduct(one.bits() + other.bits(), 1)
                        : 2
                                        * Costs.ofGcd(
                                                one.denominator().bitLength(),
                                                other.denominator().bitLength())
                                + 2 * Costs.ofProduct(one.bits(), other.bits()));
        return checked(one.plus(other));
    }

    @Override
    Rational times(Rational one, Rational other) {
        context.spend(Costs.ofProduct(one.bits(), other.bits())
                + (other.isWhole()
                        ? 0
                        : Costs.ofGcd(
                                one.numerator().bitLength(), other.denominator().bitLength()))
                + (one.isWhole()
                        ? 0
                        : Costs.ofGcd(
                                other.numerator().bitLength(), one.denominator().bitLength())));
        return checked(one.times(other));
    }

    private Rational checked(Rational number) {
        requireShort(
                Math.max(number.numerator().bitLength(), number.denominator().bitLength()), context);
        return number;
    }

    @Override
    Rational power(Rational base, Factor factor) {
        if (base.signum() == 0 && factor.exponent().signum() < 0) {
            throw Unanswerable.undefined(factor.part(), "it divides by 0");
        }
        double bits =
                base.isTrivial() ? 0 : base.bits() * Math.abs(factor.exponent().doubleValue());
        requireShort(bits / 2, context);
        context.spend(Costs.ofProduct(bits, bits));
        return checked(base.toThe(factor.exponent()));
    }

    @Override
    @Nullable
    Rational ofStep(Product step, Product term) {
        return isShortBeside(step, term) ? of(step) : null;
    }

    /** Otherwise the products of the steps would be longer than the terms that they stand for. */
    static boolean isShortBeside(Product step, Product term) {
        double bits = Forms.bits(step.form()) + step.coefficient().bits();
        return bits <= TINY_BITS || Sizes.MOST_OVERESTIMATE * bits <= Forms.bits(term.form());
    }
}
