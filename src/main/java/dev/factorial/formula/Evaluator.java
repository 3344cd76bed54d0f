package dev.factorial.formula;

import static java.math.BigInteger.ONE;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Real;
import dev.factorial.formula.Term.Residue;
import dev.factorial.formula.Term.Series;
import dev.factorial.formula.Term.Sum;
import dev.factorial.function.Expression;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a term's value in one kind of number.
 *
 * <p>In a sum over a range, the quotient of neighbouring terms is usually short: C(n, k + 1) / C(n, k) is (n − k) /
 * (k + 1). Then only the first term t is evaluated, and the sum is t · (1 + r₁ + r₁r₂ + …) for these <em>steps</em> r. They
 * are joined in a balanced tree, which for exact numbers is binary splitting. Wherever a quotient is not short, or a term
 * is 0, a new chain starts.
 */
abstract class Evaluator<T> {
    /** A form of up to this many bits is multiplied out as it stands. */
    static final int TINY_BITS = 512;

    final Context context;

    /** The term holds a number that is not known to be rational, and this kind of number needs one that is. */
    static final class NotRational extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotRational() {
            super(null, null, false, false);
        }
    }

    /** Some steps: their product, and the sum of their running products. */
    private record Steps<T>(T product, T sum) {}

    Evaluator(Context context) {
        this.context = context;
    }

    /** The denominator is positive, and may share a divisor with the numerator. */
    abstract T ofRatio(BigInteger numerator, BigInteger denominator);

    /** For a form that is not tiny. */
    abstract T ofForm(PowerProduct form, boolean isWhole);

    abstract T ofMember(Expression expression);

    abstract T plus(T one, T other);

    abstract T times(T one, T other);

    /** For an exponent other than 1. */
    abstract T power(T base, Factor factor);

    T ofRational(Rational number) {
        return ofRatio(number.numerator(), number.denominator());
    }

    T ofReal(Real real) {
        throw new NotRational();
    }

    T ofFloor(Floor floor) {
        return ofRatio(Rounding.floor(floor, context), ONE);
    }

    /** The step's value; null if the term that it leads to is better evaluated anew. */
    @Nullable
    T ofStep(Product step, Product term) {
        return of(step);
    }

    final T of(Term term) {
        if (term instanceof Rational number) {
            return ofRational(number);
        } else if (term instanceof Product product) {
            return ofProduct(product);
        } else if (term instanceof Sum sum) {
            Pile<T> terms = new Pile<>(this::plus);
            sum.terms().forEach(each -> terms.add(of(each)));
            return terms.total();
        } else if (term instanceof Member member) {
            return ofMember(member.expression());
        } else if (term instanceof Series series) {
            return context.naming(series.part(), () -> series.isSum() ? sumOf(series) : productOf(series));
        } else if (term instanceof Residue residue) {
            return ofRatio(ModularValues.remainder(residue, context), ONE);
        }
        return term instanceof Floor floor ? ofFloor(floor) : ofReal((Real) term);
    }

    private T ofProduct(Product product) {
        Rational coefficient = product.coefficient();
        T value;
        if (Forms.bits(product.form()) <= TINY_BITS) {
            context.spend(Costs.OF_A_STEP);
            List<Power> powers = Forms.powers(product.form());
            value = ofRatio(
                    coefficient.numerator().multiply(Forms.side(powers, 1)),
                    coefficient.denominator().multiply(Forms.side(powers, -1)));
        } else {
            value = ofForm(product.numbers(), product.isWhole());
            value = coefficient.signum() < 0 ? times(ofRational(Rational.MINUS_ONE), value) : value;
        }
        for (Factor factor : product.others()) {
            T base = of(factor.base());
            value = times(value, factor.exponent().equals(ONE) ? base : power(base, factor));
        }
        return value;
    }

    private T productOf(Series series) {
        Pile<T> terms = new Pile<>(this::times);
        for (long index = 0; index < series.count(); index++) {
            terms.add(of(series.at(index, context)));
        }
        return terms.total();
    }

    private T sumOf(Series series) {
        Pile<T> chains = new Pile<>(this::plus);
        Pile<Steps<T>> steps = new Pile<>((first, then) ->
                new Steps<>(times(first.product, then.product), plus(first.sum, times(first.product, then.sum))));
        Term last = series.at(0, context);
        T head = of(last);
        for (long index = 1; index < series.count(); index++) {
            Term term = series.at(index, context);
            Product quotient = step(last, term, context);
            T step = quotient == null ? null : ofStep(quotient, (Product) term);
            if (step != null) {
                steps.add(new Steps<>(step, step));
            } else {
                chains.add(chain(head, steps));
                head = of(term);
            }
            last = term;
        }
        chains.add(chain(head, steps));
        return chains.total();
    }

    private T chain(T head, Pile<Steps<T>> steps) {
        return steps.isEmpty() ? head : times(head, plus(ofRational(Rational.ONE), steps.total().sum));
    }

    /** The quotient of a term and the one before, if that has few terms and is less work than the term itself. */
    static @Nullable Product step(Term last, Term term, Context context) {
        if (!(term instanceof Product product)
                || (product.others().isEmpty() && Forms.bits(product.form()) <= TINY_BITS)) {
            return null;
        }
        Product quotient = new Algebra(context).quotient(term, last);
        return quotient != null && Forms.terms(quotient.form()) <= Forms.FEW_TERMS ? quotient : null;
    }
}
