package dev.factorial.formula;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.DigitsArithmetic;
import dev.factorial.arithmetic.DigitsArithmetic.Division;
import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Product;
import dev.factorial.function.Expression;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Exact values of any length, on the kernel and in the base that is printed. Their denominators must fit a long. */
final class LongValues extends Evaluator<LongValues.Value> {
    static final long MAX_DIVISOR = 1L << 62;
    static final double MAX_DIVISOR_LOGARITHM = 42;

    private final Products products;
    private final DigitsArithmetic arithmetic;
    private final double maxDigits;

    /** In lowest terms. Short values stay fractions, since a sum or a product of those takes the kernel far longer. */
    record Value(Rational small, @Nullable Digits magnitude) {
        /** With a magnitude, {@code small} is ±1 over the denominator. */
        int signum() {
            return small.signum();
        }
    }

    /** No number may be longer than this natural logarithm, for which the memory was planned. */
    LongValues(Context context, Products products, double logarithm) {
        super(context);
        this.products = products;
        this.arithmetic = new DigitsArithmetic(products.arithmetic());
        this.maxDigits = logarithm / Math.log(products.arithmetic().radix().base()) + 4;
    }

    Digits magnitude(Value value) {
        return value.magnitude != null
                ? value.magnitude
                : arithmetic.of(value.small.numerator().abs());
    }

    @Override
    Value ofRatio(BigInteger numerator, BigInteger denominator) {
        return new Value(new ExactValues(context).ofRatio(numerator, denominator), null);
    }

    @Override
    Value ofForm(PowerProduct form, boolean isWhole) {
        if (Forms.bits(form) <= Algebra.SHORT_BITS) {
            return new Value(new ExactValues(context).ofForm(form, isWhole), null);
        }
        Sizes.Size size = new Sizes(context).ofForm(form, isWhole);
        requireRoom(size.above() / Math.log(products.arithmetic().radix().base()));
        DigitsPlan direct = LongQuotient.direct(form, isWhole, context);
        if (direct != null) {
            return found(direct.cost(), () -> direct.method().apply(products));
        }
        LongQuotient quotient = size.below() > MAX_DIVISOR_LOGARITHM ? null : LongQuotient.of(form, context);
        if (quotient == null) {
            throw needsLongDivision(context);
        }
        Digits below = quotient.side(-1, products, context);
        BigInteger denominator = new BigInteger(
                below.text(0, (int) below.count()),
                products.arithmetic().radix().base());
        return new Value(
                new Rational(ONE, denominator),
                found(quotient.cost(size.above(), size.below()), () -> quotient.side(1, products, context)).magnitude);
    }

    @Override
    Value ofMember(Expression expression) {
        requireRoom(expression.logarithmBound()
                / Math.log(products.arithmetic().radix().base()));
        LongQuotient.requireFewTerms(expression.factorCount(), context);
        DigitsPlan plan = expression.digits(Algorithm.AUTO);
        return found(plan.cost(), () -> plan.method().apply(products));
    }

    private Value found(double cost, Supplier<Digits> method) {
        context.spend(cost);
        return new Value(Rational.ONE, method.get());
    }

    @Override
    Value plus(Value one, Value other) {
        if (one.signum() == 0 || other.signum() == 0) {
            return one.signum() == 0 ? other : one;
        }
        if (areShort(one, other)) {
            return new Value(new ExactValues(context).plus(one.small, other.small), null);
        }
        BigInteger shared = Gcd.of(one.small.denominator(), other.small.denominator());
        Digits a = times(magnitude(one), other.small.denominator().divide(shared));
        Digits b = times(magnitude(other), one.small.denominator().divide(shared));
        requireRoom((double) Math.max(a.count(), b.count()));
        context.spend((double) (a.count() + b.count()));
        int order = one.signum() == other.signum() ? 1 : arithmetic.compare(a, b);
        if (order == 0) {
            return new Value(Rational.ZERO, null);
        }
        return reduced(
                order > 0 ? one.signum() : other.signum(),
                arithmetic.sum(order > 0 ? a : b, one.signum() * other.signum(), order > 0 ? b : a),
                one.small.denominator().divide(shared).multiply(other.small.denominator()));
    }

    @Override
    Value times(Value one, Value other) {
        if (one.signum() == 0 || other.signum() == 0 || areShort(one, other)) {
            return new Value(new ExactValues(context).times(one.small, other.small), null);
        }
        int sign = one.signum() * other.signum();
        BigInteger denominator = one.small.denominator().multiply(other.small.denominator());
        Value longer = one.magnitude == null ? other : one;
        Value rest = one.magnitude == null ? one : other;
        Digits product = rest.magnitude == null
                ? times(magnitude(longer), rest.small.numerator().abs())
                : times(magnitude(longer), rest.magnitude);
        return reduced(sign, product, denominator);
    }

    private static boolean areShort(Value one, Value other) {
        return one.magnitude == null
                && other.magnitude == null
                && one.small.bits() + other.small.bits() <= 4 * Algebra.SHORT_BITS;
    }

    private Digits times(Digits value, BigInteger factor) {
        return factor.equals(ONE) ? value : times(value, arithmetic.of(factor));
    }

    private Digits times(Digits one, Digits other) {
        requireRoom((double) one.count() + (double) other.count() - 2);
        context.spend(costOfProduct(((double) one.count() + (double) other.count())
                * Math.log(products.arithmetic().radix().base())));
        return arithmetic.times(one, other);
    }

    static double costOfProduct(double logarithm) {
        return 10 * Costs.OF_A_STEP + 4 * logarithm;
    }

    private Value reduced(int sign, Digits magnitude, BigInteger denominator) {
        if (denominator.equals(ONE)) {
            return new Value(sign > 0 ? Rational.ONE : Rational.MINUS_ONE, magnitude);
        }
        Division division = divide(magnitude, denominator);
        BigInteger common = Gcd.of(BigInteger.valueOf(division.remainder()), denominator);
        Digits numerator = common.equals(ONE)
                ? magnitude
                : (common.equals(denominator) ? division : divide(magnitude, common)).quotient();
        return new Value(new Rational(BigInteger.valueOf(sign), denominator.divide(common)), numerator);
    }

    private Division divide(Digits value, BigInteger divisor) {
        if (divisor.compareTo(BigInteger.valueOf(MAX_DIVISOR)) >= 0) {
            throw needsLongDivision(context);
        }
        context.spend(2.0 * (double) value.count());
        return arithmetic.divide(value, divisor.longValueExact());
    }

    @Override
    Value power(Value base, Factor factor) {
        BigInteger exponent = factor.exponent();
        if (exponent.signum() == 0) {
            return ofRational(Rational.ONE);
        }
        if (base.magnitude == null && (exponent.signum() < 0 || base.small.isTrivial())) {
            return new Value(new ExactValues(context).power(base.small, factor), null);
        }
        if (exponent.signum() < 0) {
            throw needsLongDivision(context);
        }
        Value result = base;
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            result = times(result, result);
            result = exponent.testBit(bit) ? times(result, base) : result;
        }
        return result;
    }

    @Override
    Value ofFloor(Floor floor) {
        if (!hasShortDivisor(floor, context)) {
            return super.ofFloor(floor);
        }
        Value value = of(floor.argument());
        if (value.magnitude == null || value.small.isWhole()) {
            return value.magnitude == null ? ofRatio(value.small.floor(), ONE) : value;
        }
        Digits quotient = divide(value.magnitude, value.small.denominator()).quotient();
        Value towardZero = quotient.count() == 1 && quotient.text(0, 1).equals("0")
                ? ofRational(Rational.ZERO)
                : reduced(value.signum(), quotient, ONE);
        return value.signum() > 0 ? towardZero : plus(towardZero, ofRational(Rational.MINUS_ONE));
    }

    private static boolean hasShortDivisor(Floor floor, Context context) {
        Sizes.Size size = new Sizes(context).of(floor.argument());
        return !size.isReal() && size.below() <= MAX_DIVISOR_LOGARITHM;
    }

    @Override
    @Nullable
    Value ofStep(Product step, Product term) {
        Rational whole = wholeStep(step, context);
        return whole == null ? null : ofRational(whole);
    }

    /** Only a whole step keeps the denominators short. */
    private static @Nullable Rational wholeStep(Product step, Context context) {
        return new Algebra(context).computedIfShort(step) instanceof Rational number && number.isWhole()
                ? number
                : null;
    }

    private void requireRoom(double digits) {
        if (!(digits <= maxDigits)) {
            throw context.tooLarge("a term of its range is far longer than those by which it was planned");
        }
    }

    private static Unanswerable needsLongDivision(Context context) {
        return context.tooLarge("it needs a long division, which goes up to about 100,000 digits");
    }

    /** The price of these values, and the heap for their longest list of terms. */
    static final class Price extends Prices {
        private long listBytes;
        private int longParts;

        Price(Context context) {
            super(context);
        }

        /** How many long numbers are made, of which any may have to wait for the others. */
        int longParts() {
            return longParts;
        }

        long listBytes() {
            return listBytes;
        }

        @Override
        double ofForm(PowerProduct form, boolean isWhole) {
            DigitsPlan direct = LongQuotient.direct(form, isWhole, context);
            if (direct != null || Forms.bits(form) <= Algebra.SHORT_BITS) {
                return direct != null ? of(direct) : Costs.ofGcd(Algebra.SHORT_BITS, Algebra.SHORT_BITS);
            }
            LongQuotient quotient = LongQuotient.of(form, context);
            if (quotient == null) {
                throw needsLongDivision(context);
            }
            Sizes.Size size = new Sizes(context).ofForm(form, isWhole);
            longParts += 2;
            listBytes = Math.max(listBytes, quotient.listBytes(size.above()));
            return quotient.cost(size.above(), size.below());
        }

        @Override
        double ofMember(Expression expression) {
            LongQuotient.requireFewTerms(expression.factorCount(), context);
            return of(expression.digits(Algorithm.AUTO));
        }

        private double of(DigitsPlan plan) {
            longParts++;
            listBytes = Math.max(listBytes, plan.listBytes());
            return plan.cost();
        }

        @Override
        double ofOperation(Term result) {
            double logarithm = new Sizes(context).of(result).above();
            return logarithm < Algebra.SHORT_BITS ? Costs.OF_A_STEP : costOfProduct(logarithm);
        }

        @Override
        double ofFloor(Floor floor) {
            return hasShortDivisor(floor, context) ? of(floor.argument()) + ofOperation(floor) : super.ofFloor(floor);
        }

        @Override
        boolean takesStep(Product step, Product term) {
            return wholeStep(step, context) != null;
        }
    }
}
