package dev.factorial.formula;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Real;
import dev.factorial.formula.Term.Sum;
import dev.factorial.formula.syntax.Node;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sums, products and powers of terms. Short numbers are computed, and all else only cancels: 100!/98! becomes a form with
 * one run, and (n + 1)! − n! becomes n! · n.
 */
record Algebra(Context context) {
    /** A number of up to this many bits is computed at once. */
    static final int SHORT_BITS = 2048;

    /** A longer power stays in the form, where the next term of a series can cancel it. */
    private static final int SHORT_POWER_BITS = 128;

    /** Some 100,000 digits. */
    private static final int MAX_EXPONENT_BITS = 340_000;

    Product asProduct(Term term) {
        if (term instanceof Product product) {
            return product;
        }
        return term instanceof Rational number
                ? new Product(number, Forms.EMPTY, List.of(), number.isWhole())
                : new Product(
                        Rational.ONE, Forms.EMPTY, List.of(new Factor(term, BigInteger.ONE, context.part())), true);
    }

    /** In the simplest kind of term that holds it. */
    static Term tidy(Product product) {
        if (product.coefficient().signum() == 0) {
            return isDefined(product) ? Rational.ZERO : new Product(Rational.ZERO, Forms.EMPTY, product.others(), true);
        }
        if (!product.form().isEmpty()) {
            return product;
        }
        if (product.others().isEmpty()) {
            return product.coefficient();
        }
        Factor first = product.others().get(0);
        boolean isAlone = product.others().size() == 1 && first.exponent().equals(BigInteger.ONE);
        return isAlone && product.coefficient().equals(Rational.ONE) ? first.base() : product;
    }

    Term negated(Term term) {
        return term instanceof Rational number ? number.negated() : times(Rational.MINUS_ONE, term);
    }

    Term times(Term one, Term other) {
        Product a = asProduct(one);
        Product b = asProduct(other);
        PowerProduct form = a.form().times(b.form());
        Rational coefficient;
        int sign = a.coefficient().signum() * b.coefficient().signum();
        if (sign == 0 || a.coefficient().bits() + b.coefficient().bits() <= SHORT_BITS) {
            context.spend(Costs.ofGcd(
                    a.coefficient().bits(), b.coefficient().denominator().bitLength()));
            coefficient = a.coefficient().times(b.coefficient());
        } else {
            form = form.times(Forms.of(a.coefficient())).times(Forms.of(b.coefficient()));
            coefficient = sign > 0 ? Rational.ONE : Rational.MINUS_ONE;
        }
        context.spend(Costs.OF_A_STEP
                / 8
                * (form.factorials().size() + form.integers().size()));
        return tidy(new Product(coefficient, form, joined(a.others(), b.others()), a.isWhole() && b.isWhole()));
    }

    private static List<Factor> joined(List<Factor> one, List<Factor> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        List<Factor> all = new ArrayList<>(one);
        for (Factor factor : other) {
            int same = 0;
            while (same < all.size()
                    && !(isCertain(factor.base()) && all.get(same).base().equals(factor.base()))) {
                same++;
            }
            BigInteger exponent =
                    same < all.size() ? all.remove(same).exponent().add(factor.exponent()) : factor.exponent();
            if (exponent.signum() != 0 || !isCertain(factor.base())) {
                all.add(same, new Factor(factor.base(), exponent, factor.part()));
            }
        }
        return all;
    }

    /** 0^0 is 1. The part is what an error names. */
    Term power(Term base, BigInteger exponent, Node part) {
        Product product = asProduct(base);
        Rational coefficient = product.coefficient();
        if (coefficient.signum() == 0 && exponent.signum() < 0) {
            throw Unanswerable.undefined(part, "it divides by 0");
        }
        boolean staysShort = coefficient.isTrivial()
                || exponent.abs().equals(BigInteger.ONE)
                || coefficient.bits() * Math.abs(exponent.doubleValue()) <= SHORT_POWER_BITS;
        PowerProduct form = staysShort ? product.form() : product.numbers();
        List<Factor> others = new ArrayList<>();
        for (Factor factor : product.others()) {
            // A divisor stays one, even where the powers would hide that it is 0.
            boolean hidesDivision =
                    factor.exponent().signum() < 0 && exponent.signum() <= 0 && !isCertain(factor.base());
            if (hidesDivision) {
                return new Product(Rational.ONE, Forms.EMPTY, List.of(new Factor(base, exponent, part)), true);
            }
            if (exponent.signum() != 0 || !isCertain(factor.base())) {
                others.add(new Factor(
                        factor.base(),
                        factor.exponent().multiply(exponent),
                        exponent.signum() < 0 ? part : factor.part()));
            }
        }
        if (exponent.bitLength() > Long.SIZE) {
            requireShortExponents(form, others, exponent, part);
        }
        Rational sign = coefficient.signum() < 0 ? Rational.MINUS_ONE : Rational.ONE;
        return tidy(new Product(
                (staysShort ? coefficient : sign).toThe(exponent),
                form.toThe(exponent),
                others,
                product.isWhole() && (exponent.signum() >= 0 || (form.isEmpty() && coefficient.isTrivial()))));
    }

    private void requireShortExponents(PowerProduct form, List<Factor> others, BigInteger exponent, Node part) {
        Stream.of(form.factorials(), form.integers())
                .flatMap(List::stream)
                .map(Power::exponent)
                .forEach(own -> {
                    context.spend(Costs.ofProduct(own.bitLength(), exponent.bitLength()));
                    if (own.bitLength() + exponent.bitLength() > MAX_EXPONENT_BITS) {
                        throw Unanswerable.tooLarge(part, "an exponent may have at most 100,000 digits");
                    }
                });
        if (others.stream().anyMatch(factor -> factor.exponent().bitLength() > MAX_EXPONENT_BITS)) {
            throw Unanswerable.tooLarge(part, "an exponent may have at most 100,000 digits");
        }
    }

    Term plus(Term one, Term other) {
        List<Term> terms = new ArrayList<>(termsOf(computedIfShort(one)));
        for (Term term : termsOf(computedIfShort(other))) {
            Term merged = null;
            for (int index = 0; merged == null && index < terms.size(); index++) {
                merged = merged(terms.get(index), term);
                if (merged != null) {
                    terms.remove(index);
                }
            }
            terms.addAll(termsOf(merged == null ? term : merged));
        }
        return terms.isEmpty() ? Rational.ZERO : terms.size() == 1 ? terms.get(0) : new Sum(terms);
    }

    /** A short multiple of a sum is multiplied out, so that its terms can cancel. */
    private List<Term> termsOf(Term term) {
        if (term instanceof Product product
                && product.form().isEmpty()
                && product.coefficient().isWhole()
                && product.others().size() == 1
                && product.others().get(0).exponent().equals(BigInteger.ONE)
                && product.others().get(0).base() instanceof Sum sum) {
            return sum.terms().stream()
                    .map(each -> times(product.coefficient(), each))
                    .toList();
        }
        return term instanceof Sum sum ? sum.terms() : term.equals(Rational.ZERO) ? List.of() : List.of(term);
    }

    /** a + b = a · (1 + b/a), if b/a is short. */
    private @Nullable Term merged(Term one, Term other) {
        context.spend(Costs.OF_A_STEP);
        if (one instanceof Rational a && other instanceof Rational b) {
            return a.denominator().bitLength() + b.denominator().bitLength() > 2 * SHORT_BITS
                    ? null
                    : new ExactValues(context).plus(a, b);
        }
        Product quotient = quotient(other, one);
        if (quotient == null || !(computedIfShort(quotient) instanceof Rational ratio)) {
            return null;
        }
        Product sum = asProduct(times(one, ratio.plus(Rational.ONE)));
        return tidy(new Product(
                sum.coefficient(),
                sum.form(),
                sum.others(),
                asProduct(one).isWhole() && asProduct(other).isWhole()));
    }

    /** Null unless both are certain not to be 0, and all their further factors cancel. */
    @Nullable
    Product quotient(Term above, Term below) {
        Product a = asProduct(above);
        Product b = asProduct(below);
        if (!isCertain(a) || !isCertain(b) || a.others().size() != b.others().size()) {
            return null;
        }
        Product quotient = asProduct(times(a, power(b, BigInteger.ONE.negate(), context.part())));
        return quotient.others().isEmpty() ? quotient : null;
    }

    /** A product that is short, or that cancels to something short, as a fraction. Any other term is left as it is. */
    Term computedIfShort(Term term) {
        if (!(term instanceof Product product) || !product.others().isEmpty()) {
            return term;
        }
        PowerProduct form = product.form();
        if (Forms.bits(form) > SHORT_BITS && mayCancel(form)) {
            form = Forms.withCoprimeIntegers(form, context);
        }
        return Forms.bits(form) > SHORT_BITS
                ? term
                : new ExactValues(context).of(new Product(product.coefficient(), form, List.of(), false));
    }

    /** Only powers on both sides can, and only if few terms of factorials are left. */
    private static boolean mayCancel(PowerProduct form) {
        return Forms.terms(form) <= Forms.FEW_TERMS
                && form.factorials().size() + form.integers().size() > 1;
    }

    /** Whether it is known to be defined, and not 0. */
    static boolean isCertain(Term term) {
        if (term instanceof Product product) {
            return product.coefficient().signum() != 0 && isDefined(product);
        }
        return term instanceof Rational number
                ? number.signum() != 0
                : term instanceof Member || (term instanceof Real real && real.isCertain());
    }

    static boolean isDefined(Term term) {
        if (term instanceof Product product) {
            for (Factor factor : product.others()) {
                if (!isCertain(factor.base())) {
                    return false;
                }
            }
            return true;
        }
        return term instanceof Rational || isCertain(term);
    }

    /** 1 or −1 if its form shows that it is defined and has that sign, and otherwise 0. */
    static int knownSign(Term term) {
        if (term instanceof Product product) {
            int sign = product.coefficient().signum();
            for (Factor factor : product.others()) {
                sign *= knownSign(factor.base()) > 0 ? 1 : 0;
            }
            return sign;
        }
        if (term instanceof Real real) {
            boolean isPositive =
                    real.kind() == Real.Kind.PI || real.kind() == Real.Kind.EXP || real.kind() == Real.Kind.POWER;
            return real.isCertain() && isPositive ? 1 : 0;
        }
        return term instanceof Rational number ? number.signum() : term instanceof Member ? 1 : 0;
    }
}
