package dev.factorial.formula;

import static java.math.BigInteger.ONE;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Real;
import dev.factorial.formula.syntax.Node;
import dev.factorial.function.Expression;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.real.Ball;
import dev.factorial.real.Elementary;
import dev.factorial.real.Stirling;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Approximations that hold the true value, to about so many bits. Any method may throw {@link Ball.TooWide}. */
final class Balls extends Evaluator<Ball> {
    /** A number's exponent may have about a thousand digits. */
    private static final int MAX_EXPONENT_BITS = 3400;

    private final int bits;

    Balls(Context context, int bits) {
        super(context);
        this.bits = bits;
    }

    @Override
    Ball ofRatio(BigInteger numerator, BigInteger denominator) {
        context.spend(Costs.ofBallOperation(bits) + Costs.ofProduct(denominator.bitLength(), bits));
        return Ball.ratio(numerator, denominator, bits);
    }

    @Override
    Ball ofForm(PowerProduct form, boolean isWhole) {
        context.spend(costOf(form, bits));
        boolean hasFewTerms = Forms.terms(form) <= Forms.FEW_TERMS;
        form.factorials()
                .forEach(power -> requireModerate(
                        power.exponent().bitLength() + power.base().bitLength(), context.part()));
        Ball value = hasFewTerms
                ? Ball.of(1, bits)
                : Elementary.exp(Described.of(new PowerProduct(form.factorials(), List.of()))
                                .ln(bits))
                        .withBits(bits);
        for (Power power : hasFewTerms ? Forms.powers(form) : form.integers()) {
            requireModerate(power.exponent().bitLength(), context.part());
            value = value.times(Elementary.power(power.base(), power.exponent(), bits));
        }
        return value;
    }

    static double costOf(PowerProduct form, int bits) {
        boolean hasFewTerms = Forms.terms(form) <= Forms.FEW_TERMS;
        double cost = hasFewTerms ? Costs.OF_A_STEP / 4 * Forms.terms(form) : 0;
        for (Power power : form.factorials()) {
            int fine = bits
                    + Math.min(power.exponent().bitLength(), MAX_EXPONENT_BITS)
                    + power.base().bitLength();
            cost += hasFewTerms ? costOfPower(power.exponent(), bits) : Costs.ofGamma(fine);
        }
        for (Power power : form.integers()) {
            cost += costOfPower(power.exponent(), bits);
        }
        return cost;
    }

    static double costOfPower(BigInteger exponent, int bits) {
        int steps = Math.min(exponent.bitLength(), MAX_EXPONENT_BITS);
        return (2 + 2.0 * steps) * Costs.ofBallOperation(bits + steps);
    }

    @Override
    Ball ofMember(Expression expression) {
        context.spend(costOf(expression, bits));
        Described described = expression.described().orElse(null);
        if (described != null) {
            // A subfactorial's logarithm is only as certain as the value is long.
            return expression.logarithmBound() < bits
                    ? Ball.of(described.value(), bits)
                    : Elementary.exp(described.ln(bits)).withBits(bits);
        }
        int limit = expression.largestFactor().intValueExact();
        IntUnaryOperator exponents = expression.primeExponents().orElseThrow();
        Pile<Ball> powers = new Pile<>(Ball::times);
        context.primesUpTo(limit).forEach(0, limit, prime -> {
            context.spend(Costs.OF_A_STEP / 8);
            powers.add(Ball.of(prime, bits).toThe(BigInteger.valueOf(exponents.applyAsInt(prime))));
        });
        return powers.total();
    }

    static double costOf(Expression expression, int bits) {
        return expression.described().isPresent()
                ? 3 * Costs.ofGamma(bits + 2.0 * expression.n().bitLength())
                : expression.largestFactor().doubleValue() * (Costs.OF_SIEVING + Costs.ofBallOperation(bits) / 16);
    }

    @Override
    Ball plus(Ball one, Ball other) {
        context.spend(Costs.OF_A_STEP / 2);
        return one.plus(other);
    }

    @Override
    Ball times(Ball one, Ball other) {
        context.spend(Costs.ofBallOperation(bits));
        return one.times(other);
    }

    @Override
    Ball power(Ball base, Factor factor) {
        if (base.isZero() && factor.exponent().signum() < 0) {
            throw Unanswerable.undefined(factor.part(), "it divides by 0");
        }
        requireModerate(factor.exponent().bitLength() + base.magnitudeBits().bitLength(), factor.part());
        context.spend(costOfPower(factor.exponent(), bits));
        return base.toThe(factor.exponent());
    }

    @Override
    Ball ofFloor(Floor floor) {
        Ball argument = of(floor.argument());
        // Where no bit after the point is kept, the floor is only one more error.
        return argument.magnitudeBits().doubleValue() >= bits
                ? argument.withRestUpTo(Ball.of(1, bits))
                : argument.certainFloor().map(whole -> Ball.of(whole, bits)).orElseGet(() -> super.ofFloor(floor));
    }

    @Override
    Ball ofReal(Real real) {
        context.spend(costOf(real, bits));
        Ball x = of(real.argument());
        return switch (real.kind()) {
            case PI -> Elementary.pi(bits);
            case EXP -> exp(x, real.part());
            case LN -> ln(x, real.part());
            case LOG10 -> ln(x, real.part()).over(Elementary.ln(BigInteger.TEN, bits));
            case LOG2 -> ln(x, real.part()).over(Elementary.ln(BigInteger.TWO, bits));
            case GAMMA -> gamma(x, real.part());
            case POWER -> realPower(x, of(real.exponent()), real.part());
        };
    }

    static double costOf(Real real, int bits) {
        return real.kind() == Real.Kind.GAMMA ? 2 * Costs.ofGamma(bits) : 2 * Costs.ofSeries(bits);
    }

    private static Ball exp(Ball x, Node part) {
        requireModerate(x.certainSign() == 0 ? 0 : x.magnitudeBits().doubleValue(), part);
        return Elementary.exp(x);
    }

    private static Ball ln(Ball x, Node part) {
        if (x.isZero() || x.certainSign() < 0) {
            throw Reals.notPositive(part);
        }
        return Elementary.ln(x);
    }

    private static Ball gamma(Ball x, Node part) {
        if (x.certainSign() != 0 && x.magnitudeBits().doubleValue() > 336) {
            throw Unanswerable.tooLarge(part, "an argument may be at most 10^100");
        }
        return Stirling.gamma(x);
    }

    private Ball realPower(Ball base, Ball exponent, Node part) {
        if (base.certainSign() < 0) {
            throw Reals.negativeBase(part);
        }
        if (base.isZero() && exponent.certainSign() != 0) {
            return power(base, new Factor(Rational.ZERO, exponent.certainSign() > 0 ? ONE : ONE.negate(), part));
        }
        return exp(Elementary.ln(base).times(exponent), part);
    }

    private static void requireModerate(double exponentBits, Node part) {
        if (exponentBits > MAX_EXPONENT_BITS) {
            throw Unanswerable.tooLarge(part, "even its exponent would have more than 1,000 digits");
        }
    }
}
