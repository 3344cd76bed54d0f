package dev.factorial.formula;

import dev.factorial.formula.syntax.Node;
import dev.factorial.function.Expression;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A formula's value, with its variables filled in and its products cancelled. Only short numbers have been computed, so
 * a term can still be evaluated in whichever kind of number the question needs.
 */
sealed interface Term
        permits Rational, Term.Product, Term.Sum, Term.Member, Term.Series, Term.Real, Term.Floor, Term.Residue {
    /**
     * The coefficient is short, and has the sign. Whatever is not a quotient of factorials and integers is a further
     * factor.
     *
     * @param isWhole true if the coefficient times the form is known to be whole, as a product of binomials is
     */
    record Product(Rational coefficient, PowerProduct form, List<Factor> others, boolean isWhole) implements Term {
        /** The form with the coefficient's magnitude, which must not be 0. */
        PowerProduct numbers() {
            return form.times(Forms.of(coefficient));
        }
    }

    /** The part is what an error names, should the base prove to be 0 below the line. */
    record Factor(Term base, BigInteger exponent, Node part) {}

    record Sum(List<Term> terms) implements Term {}

    /** A value of the family that has no form, such as a subfactorial. It is positive. */
    record Member(Expression expression) implements Term {}

    /** A sum or a product over a range that is not empty. Its terms are made as they are needed, and never kept. */
    record Series(boolean isSum, BigInteger first, long count, BiFunction<BigInteger, Context, Term> terms, Node part)
            implements Term {
        Term at(long index, Context context) {
            return terms.apply(first.add(BigInteger.valueOf(index)), context);
        }
    }

    /**
     * A number that is not known to be rational. Only a power has an exponent other than 1.
     *
     * @param isCertain true if it is known to be defined, and not 0. Only then may it cancel, or be dropped.
     */
    record Real(Kind kind, Term argument, Term exponent, boolean isCertain, Node part) implements Term {
        enum Kind {
            PI,
            EXP,
            LN,
            LOG10,
            LOG2,
            GAMMA,
            POWER
        }
    }

    record Floor(Term argument, Node part) implements Term {}

    record Residue(Term value, BigInteger modulus, Node part) implements Term {}
}
