package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Residue;
import dev.factorial.function.Expression;
import dev.factorial.modular.NoInverseException;
import dev.factorial.modular.OutOfReachException;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Residues. A denominator is inverted, except for the part d that it shares with the modulus, which is carried along. If
 * any is left at the end, all is done again modulo d · m, and then divided by d.
 *
 * <p>(4! + 1) / 5 modulo 5 is first 0 / 5. Modulo 25 it is 0 / 5 again, so the remainder is 0. But 4! / 5 is 24 / 5, and
 * has none.
 */
class ModularValues extends Evaluator<ModularValues.Scaled> {
    private static final int MAX_SHARED_BITS = 4096;

    final BigInteger m;

    /** The quick arithmetic, if the modulus suits it. */
    private final @Nullable Modulus narrow;

    /** residue / shared, where all the primes of {@code shared} divide the modulus. */
    record Scaled(BigInteger residue, BigInteger shared) {}

    ModularValues(Context context, BigInteger m) {
        super(context);
        this.m = m;
        this.narrow = m.bitLength() < Long.SIZE - 1 && m.testBit(0) ? context.narrow(m) : null;
    }

    static BigInteger remainder(Residue residue, Context context) {
        return context.naming(residue.part(), () -> {
            try {
                return remainder(residue.value(), residue.modulus(), context);
            } catch (NotRational real) {
                throw Unanswerable.undefined(residue.part(), "a real number has no remainder");
            }
        });
    }

    static BigInteger remainder(Term term, BigInteger m, Context context) {
        // A product alone has nothing that could cancel its denominator later.
        if (term instanceof Product product
                && product.others().isEmpty()
                && Forms.bits(product.form()) > TINY_BITS
                && !sharedPart(product.numbers(), product.isWhole(), m, context).isEmpty()) {
            throw noInverse(context);
        }
        BigInteger shared = ONE;
        while (true) {
            Scaled value = new ModularValues(context, m.multiply(shared)).of(term);
            if (shared.mod(value.shared).signum() == 0) {
                BigInteger[] division = value.residue.divideAndRemainder(value.shared);
                if (division[1].signum() != 0) {
                    throw noInverse(context);
                }
                return division[0].mod(m);
            }
            shared = lcm(shared, value.shared);
        }
    }

    static Unanswerable noInverse(Context context) {
        return Unanswerable.undefined(
                context.part(), "its denominator shares a factor with the modulus, and so has no inverse");
    }

    private static BigInteger lcm(BigInteger one, BigInteger other) {
        return one.divide(Gcd.of(one, other)).multiply(other);
    }

    @Override
    Scaled ofRatio(BigInteger numerator, BigInteger denominator) {
        context.spend(
                Costs.OF_A_STEP + Costs.ofProduct(numerator.bitLength() + denominator.bitLength(), m.bitLength()));
        if (isInvertible(denominator)) {
            return new Scaled(over(numerator.mod(m), denominator), ONE);
        }
        Rational reduced = new ExactValues(context).ofRatio(numerator, denominator);
        BigInteger coprime = reduced.denominator();
        for (BigInteger part = Gcd.of(coprime, m); !part.equals(ONE); part = Gcd.of(coprime, part.pow(2))) {
            coprime = coprime.divide(part);
        }
        return scaled(
                over(reduced.numerator().mod(m), coprime), reduced.denominator().divide(coprime));
    }

    @Override
    Scaled ofForm(PowerProduct form, boolean isWhole) {
        Scaled direct = Forms.terms(form) <= Forms.FEW_TERMS ? ofFewTerms(form) : null;
        if (direct != null) {
            return direct;
        }
        context.spend(costOfPlanning(form, m, context));
        PowerProduct shared = sharedPart(form, isWhole, m, context);
        requireShort(Forms.bits(shared));
        return new Scaled(
                planned(() -> found(context.planner(m).ofProduct(form.times(shared))), context),
                Forms.side(shared.integers(), 1));
    }

    /** What the denominator has of the primes that are known in m. */
    static PowerProduct sharedPart(PowerProduct form, boolean isWhole, BigInteger m, Context context) {
        PowerProduct shared = Forms.EMPTY;
        for (long prime : isWhole
                ? Set.<Long>of()
                : context.factored(m).factoring().primes().keySet()) {
            shared = shared.times(PowerProduct.ofPower(
                    BigInteger.valueOf(prime), form.exponentOf(prime).negate().max(ZERO)));
        }
        return shared;
    }

    /** Of the primes that are not known, the planner finds those that the denominator has. */
    static <T> T planned(Supplier<T> work, Context context) {
        try {
            return work.get();
        } catch (NoInverseException shares) {
            throw noInverse(context);
        } catch (OutOfReachException unknown) {
            throw context.tooLarge("its denominator shares primes with the modulus that are too large to find");
        }
    }

    static double costOfPlanning(PowerProduct form, BigInteger m, Context context) {
        return (1 + context.factored(m).factoring().primes().size())
                * (5 * Costs.OF_A_STEP + 3 * Exponents.costInProduct(form));
    }

    private BigInteger found(RemainderPlan plan) {
        context.spend(plan.cost());
        return plan.find(context.workspace);
    }

    /** Null if what stands below the line has no inverse. */
    private @Nullable Scaled ofFewTerms(PowerProduct form) {
        List<Power> powers = Forms.powers(form);
        BigInteger above = ONE;
        BigInteger below = ONE;
        for (Power power : powers) {
            BigInteger value = power(power.base(), power.exponent().abs());
            above = power.exponent().signum() > 0 ? product(above, value) : above;
            below = power.exponent().signum() < 0 ? product(below, value) : below;
        }
        return isInvertible(below) ? new Scaled(over(above.mod(m), below), ONE) : null;
    }

    @Override
    Scaled ofMember(Expression expression) {
        context.spend(Costs.OF_A_STEP * expression.n().bitLength());
        return new Scaled(found(expression.modulo(context.planner(m))), ONE);
    }

    /** A step that has no inverse would only make the shared part grow. */
    @Override
    @Nullable
    Scaled ofStep(Product step, Product term) {
        Scaled value = ofFewTerms(step.numbers());
        return value != null && step.coefficient().signum() < 0
                ? new Scaled(value.residue.negate().mod(m), ONE)
                : value;
    }

    @Override
    Scaled plus(Scaled one, Scaled other) {
        context.spend(Costs.OF_A_STEP / 4);
        if (one.shared.equals(other.shared)) {
            return new Scaled(one.residue.add(other.residue).mod(m), one.shared);
        }
        context.spend(Costs.ofGcd(one.shared.bitLength(), other.shared.bitLength()));
        BigInteger shared = lcm(one.shared, other.shared);
        BigInteger sum = one.residue
                .multiply(shared.divide(one.shared))
                .add(other.residue.multiply(shared.divide(other.shared)));
        return scaled(sum.mod(m), shared);
    }

    @Override
    Scaled times(Scaled one, Scaled other) {
        context.spend(2 * Costs.ofProduct(m.bitLength(), m.bitLength()));
        return scaled(product(one.residue, other.residue), one.shared.multiply(other.shared));
    }

    @Override
    Scaled power(Scaled base, Factor factor) {
        Scaled positive = factor.exponent().signum() >= 0 ? base : reciprocal(base, factor);
        BigInteger times = factor.exponent().abs();
        if (positive.shared.equals(ONE)) {
            return new Scaled(power(positive.residue, times), ONE);
        }
        requireShort(positive.shared.bitLength() * times.doubleValue());
        return new Scaled(power(positive.residue, times), positive.shared.pow(times.intValueExact()));
    }

    /** A residue does not show how much of the modulus a number shares, so then its exact value must. */
    private Scaled reciprocal(Scaled base, Factor factor) {
        if (base.residue.signum() != 0 && isInvertible(base.residue)) {
            return new Scaled(over(base.shared.mod(m), base.residue), ONE);
        }
        Rational exact = ExactValues.ifCheap(factor.base(), Double.POSITIVE_INFINITY, context);
        if (exact == null) {
            throw Unanswerable.tooLarge(
                    factor.part(), "its divisor shares a factor with the modulus, and is too long to cancel");
        }
        return ofRational(new ExactValues(context).power(exact, new Factor(exact, ONE.negate(), factor.part())));
    }

    private Scaled scaled(BigInteger residue, BigInteger shared) {
        requireShort(shared.bitLength());
        return new Scaled(residue, shared);
    }

    private void requireShort(double sharedBits) {
        if (sharedBits > MAX_SHARED_BITS) {
            throw context.tooLarge("its denominators share more than 1,000 digits with the modulus");
        }
    }

    private boolean isInvertible(BigInteger number) {
        if (number.equals(ONE)) {
            return true;
        }
        context.spend(Costs.ofGcd(number.bitLength(), m.bitLength()));
        return Gcd.of(number, m).equals(ONE);
    }

    private BigInteger product(BigInteger one, BigInteger other) {
        return narrow == null
                ? one.multiply(other).mod(m)
                : BigInteger.valueOf(narrow.multiply(one.longValueExact(), other.longValueExact()));
    }

    private BigInteger over(BigInteger residue, BigInteger divisor) {
        if (divisor.equals(ONE)) {
            return residue;
        }
        context.spend(narrow == null ? Costs.ofModularPower(m.bitLength(), m.bitLength()) : Costs.OF_A_STEP);
        return narrow == null
                ? residue.multiply(divisor.modInverse(m)).mod(m)
                : BigInteger.valueOf(
                        narrow.divide(residue.longValueExact(), divisor.mod(m).longValueExact()));
    }

    final BigInteger power(BigInteger base, BigInteger exponent) {
        context.spend(Costs.ofModularPower(m.bitLength(), exponent.bitLength()));
        return narrow == null || exponent.bitLength() >= Long.SIZE
                ? base.modPow(exponent, m)
                : BigInteger.valueOf(narrow.power(base.mod(m).longValueExact(), exponent.longValue()));
    }
}
