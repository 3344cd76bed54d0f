package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Real;
import dev.factorial.formula.Term.Real.Kind;
import dev.factorial.formula.syntax.Node;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the terms for roots, logarithms and the like. Those that are rational, as log10(1000) is, become exact. */
record Reals(Context context) {
    static final Term PI = new Real(Kind.PI, Rational.ONE, Rational.ONE, true, Node.Constant.PI);

    /** This much may be spent on an argument's exact value, to see whether the result is rational. */
    private static final double COST_OF_A_LOOK = 1e7;

    /** A power has a residue of its degree modulo each prime. These show at once that most numbers are none. */
    private static final int[] WITNESSES = {61, 67, 71, 73, 79, 97, 101, 103, 109, 113, 127, 151, 181, 211, 241, 421};

    Term exp(Term x, Node part) {
        Term argument = settled(x);
        return argument.equals(Rational.ZERO)
                ? Rational.ONE
                : new Real(Kind.EXP, argument, Rational.ONE, Algebra.isDefined(argument), part);
    }

    /** For an x that is not known to be whole. */
    Term gamma(Term x, Node part) {
        return new Real(Kind.GAMMA, x, Rational.ONE, x instanceof Rational, part);
    }

    Term logarithm(Kind kind, Term x, Node part) {
        Term argument = settled(x);
        if (argument.equals(Rational.ZERO) || Algebra.knownSign(argument) < 0) {
            throw notPositive(part);
        }
        Term exact = Algebra.knownSign(argument) > 0 ? exactLogarithm(kind, argument) : null;
        return exact != null ? exact : new Real(kind, argument, Rational.ONE, argument instanceof Rational, part);
    }

    static Unanswerable notPositive(Node part) {
        return Unanswerable.undefined(part, "only a positive number has a logarithm");
    }

    /** Of a positive term, as the sum of its factors' logarithms, if each of those is exact. */
    private @Nullable Term exactLogarithm(Kind kind, Term term) {
        Algebra algebra = new Algebra(context);
        Product product = algebra.asProduct(term);
        PowerProduct numbers = product.numbers();
        BigInteger times = kind == Kind.LN ? BigInteger.ZERO : numbers.exponentOf(2);
        Product rest = new Product(
                Rational.ONE,
                numbers.over(PowerProduct.ofPower(kind == Kind.LOG2 ? TWO : TEN, times)),
                List.of(),
                false);
        if (!algebra.computedIfShort(rest).equals(Rational.ONE)) {
            return null;
        }
        Term sum = Rational.of(times);
        for (Factor factor : product.others()) {
            Term own = null;
            if (factor.base() instanceof Real real && real.kind() == Kind.EXP && kind == Kind.LN) {
                own = real.argument();
            } else if (factor.base() instanceof Real real && real.kind() == Kind.POWER) {
                Term ofBase = exactLogarithm(kind, real.argument());
                own = ofBase == null ? null : algebra.times(ofBase, real.exponent());
            }
            if (own == null) {
                return null;
            }
            sum = algebra.plus(sum, algebra.times(own, Rational.of(factor.exponent())));
        }
        return sum;
    }

    /** For an exponent that is not known to be whole. */
    Term power(Term x, Term exponent, Node part) {
        Term base = settled(x);
        int sign = Algebra.knownSign(base);
        if (sign < 0) {
            throw negativeBase(part);
        }
        if (base.equals(Rational.ZERO) && Algebra.knownSign(exponent) != 0) {
            return new Algebra(context).power(base, BigInteger.valueOf(Algebra.knownSign(exponent)), part);
        }
        if (base.equals(Rational.ONE) && Algebra.isDefined(exponent)) {
            return base;
        }
        if (sign > 0 && exponent instanceof Rational ratio) {
            Term root = exactRoot(new Algebra(context).asProduct(base), ratio.denominator());
            if (root != null) {
                return new Algebra(context).power(root, ratio.numerator(), part);
            }
        }
        return new Real(Kind.POWER, base, exponent, sign > 0 && Algebra.isDefined(exponent), part);
    }

    static Unanswerable negativeBase(Node part) {
        return Unanswerable.undefined(part, "the exponent of a negative number must be known to be whole");
    }

    /** Coprime integers must each be a power, of the degree that their exponent lacks. */
    private @Nullable Term exactRoot(Product base, BigInteger degree) {
        if (!base.others().isEmpty()) {
            return null;
        }
        PowerProduct form = Forms.withCoprimeIntegers(base.numbers(), context);
        List<Power> factorials = new ArrayList<>();
        for (Power power : form.factorials()) {
            if (power.exponent().mod(degree).signum() != 0) {
                return null;
            }
            factorials.add(new Power(power.base(), power.exponent().divide(degree)));
        }
        List<Power> integers = new ArrayList<>();
        for (Power power : form.integers()) {
            BigInteger shared = Gcd.of(power.exponent(), degree);
            BigInteger root = wholeRoot(power.base(), degree.divide(shared));
            if (root == null) {
                return null;
            }
            integers.add(new Power(root, power.exponent().divide(shared)));
        }
        return Algebra.tidy(
                new Product(Rational.ONE, new PowerProduct(factorials, integers), List.of(), base.isWhole()));
    }

    /** By Newton's method, from just above, for a number above 1. Null if the root is not whole. */
    private @Nullable BigInteger wholeRoot(BigInteger number, BigInteger degree) {
        if (degree.equals(ONE)) {
            return number;
        }
        if (degree.compareTo(BigInteger.valueOf(number.bitLength())) >= 0 || !mayBePower(number, degree.intValue())) {
            return null;
        }
        double bits = Forms.ln(number) / Math.log(2) / degree.intValue();
        int shift = (int) Math.max(0, bits - Integer.SIZE);
        BigInteger root = BigInteger.valueOf((long) (Math.pow(2, bits - shift) * (1 + 1e-8)) + 1)
                .shiftLeft(shift);
        while (true) {
            context.spend(6 * Costs.ofProduct(number.bitLength(), number.bitLength()));
            BigInteger lower = root.pow(degree.intValue() - 1);
            BigInteger next = root.multiply(degree.subtract(ONE))
                    .add(number.divide(lower))
                    .divide(degree);
            if (next.compareTo(root) >= 0) {
                return lower.multiply(root).equals(number) ? root : null;
            }
            root = next;
        }
    }

    /** By Fermat, if the degree divides p − 1, a power's ((p − 1) / degree)-th power is 0 or 1 modulo p. */
    private static boolean mayBePower(BigInteger number, int degree) {
        for (int witness : WITNESSES) {
            BigInteger prime = BigInteger.valueOf(witness);
            if ((witness - 1) % degree == 0
                    && number.modPow(BigInteger.valueOf((witness - 1) / degree), prime)
                                    .bitLength()
                            > 1) {
                return false;
            }
        }
        return true;
    }

    /** As a fraction, if it is a short product, or a sum whose exact value costs little. */
    private Term settled(Term term) {
        Term computed = new Algebra(context).computedIfShort(term);
        if (computed instanceof Rational || Algebra.isDefined(computed)) {
            return computed;
        }
        Rational exact = ExactValues.ifCheap(computed, COST_OF_A_LOOK, context);
        return exact == null ? computed : exact;
    }
}
