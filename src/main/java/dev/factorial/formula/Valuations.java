package dev.factorial.formula;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Unanswerable.Cause;
import dev.factorial.modular.Factoring;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.stream.Stream;

/**
 * How often a number divides a term's value; a negative count is the denominator's. A product shows that in its form. A sum
 * shows it in its first residue that is not 0, modulo ever higher powers of each prime.
 */
record Valuations(Context context) {
    private static final int MAX_BITS_OF_A_POWER = 1024;

    static double cost(Term term, Factoring base, Context context) {
        if (new Sizes(context).of(term).isReal()) {
            throw notRational("exponents", context);
        }
        return base.primes().keySet().stream()
                .mapToDouble(prime -> cost(term, prime, context))
                .sum();
    }

    private static double cost(Term term, long prime, Context context) {
        if (term instanceof Product product) {
            return Exponents.costInProduct(product.form())
                    + product.others().stream()
                            .mapToDouble(factor -> cost(factor.base(), prime, context))
                            .sum();
        }
        return term instanceof Member member && member.expression().function().isProduct()
                ? member.expression().costOfExponent(prime)
                : 4 * Prices.modulo(context, BigInteger.valueOf(prime)).of(term);
    }

    /** About that of its text. */
    static long lengthOf(Term term) {
        return term instanceof Product product
                ? 24
                        + Stream.concat(product.form().factorials().stream(), product.form().integers().stream())
                                .mapToLong(power -> (power.base().bitLength()
                                                + power.exponent().bitLength())
                                        / 3)
                                .max()
                                .orElse(0)
                : 24;
    }

    static Unanswerable notRational(String what, Context context) {
        return new Unanswerable(
                Cause.NOT_A_PRODUCT,
                Unanswerable.name(context.part()) + " is not known to be rational, so it has no " + what + ".");
    }

    /** The largest e for which the value over base^e has none of the base's primes in its denominator. */
    BigInteger of(Term term, Factoring base) {
        try {
            return base.primes().entrySet().stream()
                    .map(prime -> Rational.reduced(of(term, prime.getKey()), BigInteger.valueOf(prime.getValue()))
                            .floor())
                    .min(BigInteger::compareTo)
                    .orElseThrow();
        } catch (Evaluator.NotRational later) {
            throw notRational("exponents", context);
        }
    }

    private BigInteger of(Term term, long prime) {
        if (term instanceof Rational number) {
            if (number.signum() == 0) {
                throw new Unanswerable(Cause.VALUE_IS_ZERO, "The value is 0, and every power of b divides 0.");
            }
            return of(Forms.of(number), prime);
        }
        if (term instanceof Product product) {
            BigInteger exponent = of(product.form(), prime);
            for (Factor factor : product.others()) {
                exponent = exponent.add(ofFactor(factor, prime));
            }
            return exponent.add(of(product.coefficient(), prime));
        }
        if (term instanceof Member member && member.expression().function().isProduct()) {
            context.spend(member.expression().costOfExponent(prime));
            return member.expression().exponentOf(prime);
        }
        for (BigInteger power = BigInteger.valueOf(prime);
                power.bitLength() <= MAX_BITS_OF_A_POWER;
                power = power.pow(2)) {
            ModularValues.Scaled value = new ModularValues(context, power).of(term);
            if (value.residue().signum() != 0) {
                return of(Rational.reduced(value.residue(), value.shared()), prime);
            }
        }
        Rational exact = ExactValues.ifRational(term, context);
        if (exact == null) {
            throw new Evaluator.NotRational();
        }
        return of(exact, prime);
    }

    private BigInteger ofFactor(Factor factor, long prime) {
        try {
            return of(factor.base(), prime).multiply(factor.exponent());
        } catch (Unanswerable zero) {
            if (zero.reason() == Cause.VALUE_IS_ZERO && factor.exponent().signum() == 0) {
                return BigInteger.ZERO;
            }
            throw zero.reason() == Cause.VALUE_IS_ZERO && factor.exponent().signum() < 0
                    ? Unanswerable.undefined(factor.part(), "it divides by 0")
                    : zero;
        }
    }

    private BigInteger of(PowerProduct form, long prime) {
        context.spend(Exponents.costInProduct(form));
        return form.exponentOf(prime);
    }
}
