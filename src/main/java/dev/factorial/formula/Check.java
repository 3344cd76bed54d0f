package dev.factorial.formula;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.formula.Term.Factor;
import dev.factorial.function.Expression;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.function.ToLongFunction;

/**
 * Compares a long exact value with its term, modulo a 62-bit prime. The term's residue is found from the numbers that are
 * multiplied, with no sieve, no exponents of primes and no limbs.
 */
final class Check extends ModularValues {
    /** A value may be a multiple of the prime, which would hide a fault. Then the next is tried too, up to so many. */
    private static final int MAX_PRIMES_FOR_ZERO = 3;

    private final Modulus prime;

    /** The prime divides a denominator. */
    private static final class Unsuited extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unsuited() {
            super(null, null, false, false);
        }
    }

    private Check(Context context, Modulus prime) {
        super(context, BigInteger.valueOf(prime.value()));
        this.prime = prime;
    }

    /** The functions give the residues of the value's numerator, with its sign, and of its denominator. */
    static void require(
            Term term, ToLongFunction<Modulus> numerator, ToLongFunction<Modulus> denominator, Context context) {
        int zeros = 0;
        for (Modulus prime = Residues.MODULUS; ; prime = Residues.after(prime)) {
            try {
                Scaled expected = new Check(context, prime).of(term);
                if (expected.shared().equals(ONE)) {
                    long product = prime.multiply(expected.residue().longValueExact(), denominator.applyAsLong(prime));
                    if (product != Math.floorMod(numerator.applyAsLong(prime), prime.value())) {
                        throw new CheckFailedException(
                                "the residue of " + Unanswerable.name(context.part()) + " is wrong");
                    }
                    if (product != 0 || ++zeros == MAX_PRIMES_FOR_ZERO) {
                        return;
                    }
                }
            } catch (Unsuited unsuited) {
                context.spend(Costs.ofFactoring(BigInteger.valueOf(prime.value())));
            }
        }
    }

    static double costOf(PowerProduct form) {
        return 2 * Forms.terms(form)
                + Costs.OF_A_STEP * (form.factorials().size() + form.integers().size());
    }

    @Override
    Scaled ofForm(PowerProduct form, boolean isWhole) {
        context.spend(costOf(form));
        Scaled value = ofRational(Rational.ONE);
        for (Run run : form.runs()) {
            long product = prime.falling(run.high(), run.count().longValueExact(), context.workspace.team());
            value = times(value, raised(product, run.exponent()));
        }
        for (Power power : form.integers()) {
            value = times(value, raised(prime.reduce(power.base()), power.exponent()));
        }
        return value;
    }

    private Scaled raised(long base, BigInteger exponent) {
        if (base == 0 && exponent.signum() < 0) {
            throw new Unsuited();
        }
        return new Scaled(
                power(BigInteger.valueOf(exponent.signum() < 0 ? prime.divide(1, base) : base), exponent.abs()), ONE);
    }

    @Override
    Scaled power(Scaled base, Factor factor) {
        if (!base.shared().equals(ONE)) {
            throw new Unsuited();
        }
        return raised(base.residue().longValueExact(), factor.exponent());
    }

    @Override
    Scaled ofMember(Expression expression) {
        context.spend(4 * expression.factorCount().doubleValue());
        return new Scaled(BigInteger.valueOf(expression.residue(prime, context.workspace.team())), ONE);
    }
}
