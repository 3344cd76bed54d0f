package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Real;
import dev.factorial.formula.Term.Residue;
import dev.factorial.formula.Term.Series;
import dev.factorial.formula.syntax.Node;
import dev.factorial.formula.syntax.Node.Applied;
import dev.factorial.formula.syntax.Node.Call;
import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Link;
import dev.factorial.formula.syntax.Node.Range;
import dev.factorial.function.Argument;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PowerProduct;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Turns a tree into a {@link Term}. Only the numbers that decide its shape are computed: arguments, exponents and ends. */
final class Simplifier {
    static final long MAX_TERMS = 10_000_000;

    /** A number with a longer exponent keeps its power of ten in the form. */
    private static final int MAX_WRITTEN_OUT_ZEROS = 300;

    private final Context context;
    private final @Nullable Binding bindings;
    private final Algebra algebra;
    private final Reals reals;

    /** A variable's value, and the variables further out. */
    record Binding(char letter, BigInteger value, @Nullable Binding outer) {}

    Simplifier(Context context, @Nullable Binding bindings) {
        this.context = context;
        this.bindings = bindings;
        this.algebra = new Algebra(context);
        this.reals = new Reals(context);
    }

    Term of(Node node) {
        context.spend(Costs.OF_A_STEP);
        if (node instanceof Node.Numeral numeral) {
            return numeral(numeral);
        } else if (node instanceof Node.Variable variable) {
            Binding binding = Objects.requireNonNull(bindings);
            while (binding.letter != variable.letter()) {
                binding = Objects.requireNonNull(binding.outer);
            }
            return Rational.of(binding.value);
        } else if (node instanceof Chain chain) {
            return chain(chain);
        } else if (node instanceof Call call) {
            return call(call);
        } else if (node instanceof Node.Power power) {
            return power(power);
        } else if (node instanceof Node.Negation negation) {
            return algebra.negated(of(negation.operand()));
        } else if (node instanceof Applied applied) {
            return applied(applied);
        } else if (node instanceof Range range) {
            return range(range);
        } else if (node instanceof Node.Mod mod) {
            return remainder(mod);
        }
        return node == Node.Constant.PI ? Reals.PI : reals.exp(Rational.ONE, node);
    }

    private Term numeral(Node.Numeral numeral) {
        BigInteger exponent = numeral.exponent();
        if (exponent.signum() == 0) {
            return Rational.of(numeral.digits());
        }
        if (exponent.bitLength() >= Short.SIZE || Math.abs(exponent.intValue()) > MAX_WRITTEN_OUT_ZEROS) {
            PowerProduct power = PowerProduct.ofPower(TEN, exponent);
            return new Product(Rational.of(numeral.digits()), power, List.of(), exponent.signum() > 0);
        }
        BigInteger power = TEN.pow(Math.abs(exponent.intValue()));
        return exponent.signum() > 0
                ? Rational.of(numeral.digits().multiply(power))
                : Rational.reduced(numeral.digits(), power);
    }

    private Term chain(Chain chain) {
        Term result = of(chain.links().get(0).operand());
        for (Link link : chain.links().subList(1, chain.links().size())) {
            Term next = of(link.operand());
            result = switch (link.operator()) {
                case PLUS -> algebra.plus(result, next);
                case MINUS -> algebra.plus(result, algebra.negated(next));
                case TIMES -> algebra.times(result, next);
                case OVER -> algebra.times(result, algebra.power(next, ONE.negate(), chain));
            };
        }
        return result;
    }

    private Term power(Node.Power power) {
        Term exponent = of(power.exponent());
        if (power.base() == Node.Constant.E) {
            return reals.exp(exponent, power);
        }
        Term base = of(power.base());
        Rational known = rational(exponent, power.exponent());
        return known != null && known.isWhole()
                ? algebra.power(base, known.numerator(), power)
                : reals.power(base, known == null ? exponent : known, power);
    }

    private Term applied(Applied applied) {
        Term argument = of(applied.argument());
        return switch (applied.operation()) {
            case GAMMA -> factorial(algebra.plus(argument, Rational.MINUS_ONE), applied.argument(), applied);
            case LN -> reals.logarithm(Real.Kind.LN, argument, applied);
            case LOG10 -> reals.logarithm(Real.Kind.LOG10, argument, applied);
            case LOG2 -> reals.logarithm(Real.Kind.LOG2, argument, applied);
            case EXP -> reals.exp(argument, applied);
            case SQRT -> reals.power(argument, Rational.HALF, applied);
            case FLOOR -> floor(argument, applied);
            case CEIL -> algebra.negated(floor(algebra.negated(argument), applied));
        };
    }

    private Term floor(Term argument, Node part) {
        Term term = algebra.computedIfShort(argument);
        if (term instanceof Rational number) {
            return Rational.of(number.floor());
        }
        return term instanceof Product product && product.others().isEmpty() && Wholeness.isKnown(product, context)
                ? term
                : new Floor(term, part);
    }

    private Term factorial(Term argument, Node itsNode, Node part) {
        Rational x = rational(argument, itsNode);
        if (x == null || !x.isWhole()) {
            return reals.gamma(algebra.plus(x == null ? argument : x, Rational.ONE), part);
        }
        if (x.signum() < 0) {
            throw Unanswerable.undefined(part, "the gamma function has a pole there");
        }
        return member(MathFunction.FACTORIAL, List.of(x.numerator()), part);
    }

    private Term call(Call call) {
        MathFunction function = call.function();
        Node first = call.arguments().get(0);
        Term x = of(first);
        if (function == MathFunction.FACTORIAL) {
            return factorial(x, first, call);
        }
        Rational n = rational(x, first);
        List<BigInteger> values = new ArrayList<>();
        for (Node argument : call.arguments().subList(1, call.arguments().size())) {
            values.add(whole(argument, call, "its arguments must be known to be whole numbers"));
        }
        if (n == null || !n.isWhole()) {
            return ofReal(call, n == null ? x : n, values);
        }
        values.add(0, n.numerator());
        Node total = call.total();
        if (total != null) {
            BigInteger sum = values.stream().reduce(ZERO, BigInteger::add);
            if (!whole(total, call, "its total must be a whole number").equals(sum)) {
                throw Unanswerable.undefined(
                        call,
                        "the total before the semicolon must be the sum of the parts"
                                + (sum.bitLength() < Long.SIZE ? ", which is " + sum : ""));
            }
        }
        return member(function, values, call);
    }

    /** These three are products of k terms, which any first argument has: C(1/2, 2) = (1/2) (−1/2) / 2!. */
    private Term ofReal(Call call, Term x, List<BigInteger> others) {
        MathFunction function = call.function();
        boolean falls = function == MathFunction.BINOMIAL || function == MathFunction.PERMUTATIONS;
        if ((!falls && function != MathFunction.RISING_FACTORIAL)
                || others.get(0).signum() < 0) {
            throw Unanswerable.undefined(call, "its arguments must be known to be whole numbers");
        }
        BiFunction<BigInteger, Context, Term> terms = (index, later) -> {
            Algebra own = new Algebra(later);
            Term term = own.plus(x, Rational.of(falls ? index.negate() : index));
            return function == MathFunction.BINOMIAL ? own.times(term, new Rational(ONE, index.add(ONE))) : term;
        };
        return others.get(0).signum() == 0
                ? algebra.power(x, ZERO, call)
                : series(false, ZERO, others.get(0), terms, call);
    }

    private Term member(MathFunction function, List<BigInteger> values, Node part) {
        if (values.size() > Argument.MAX_PARTS) {
            throw Unanswerable.tooLarge(part, "it has too many parts");
        }
        for (int index = 0; index < values.size(); index++) {
            Argument argument = function.signature().get(function.takesList() ? 0 : index);
            if (!argument.takes(values.get(index))) {
                throw Unanswerable.undefined(part, argument.name() + " must be " + argument.description());
            }
            requireReadable(values.get(index), part);
        }
        function.conflict(values).ifPresent(cause -> {
            throw Unanswerable.undefined(part, cause.substring(0, cause.length() - 1));
        });
        Expression expression = new Expression(function, values);
        requireReadable(expression.n(), part);
        if (function.reach() == MathFunction.Reach.MAX_N
                && expression.n().doubleValue() > (double) context.bounds.maxN()) {
            throw Unanswerable.tooLarge(
                    part,
                    String.format(Locale.ROOT, "n is above %,d, the setting factorial.max-n", context.bounds.maxN()));
        }
        context.spend(Costs.OF_A_STEP * values.size());
        if (expression.isZero()) {
            return Rational.ZERO;
        }
        Optional<PowerProduct> form = expression.form();
        if (form.isPresent()) {
            Rational sign = expression.isNegative() ? Rational.MINUS_ONE : Rational.ONE;
            return Algebra.tidy(new Product(sign, form.get(), List.of(), true));
        }
        Member member = new Member(expression);
        return expression.logarithmBound() < Algebra.SHORT_BITS / 4.0 ? new ExactValues(context).of(member) : member;
    }

    private static void requireReadable(BigInteger argument, Node part) {
        if (argument.abs().compareTo(Summary.MAX_N) > 0) {
            throw Unanswerable.tooLarge(part, "an argument may be at most 10^100");
        }
    }

    private Term range(Range range) {
        String rule = "the ends of a range must be whole numbers";
        BigInteger first = whole(range.from(), range, rule);
        BigInteger count = whole(range.to(), range, rule).subtract(first).add(ONE);
        if (count.signum() <= 0) {
            return range.isSum() ? Rational.ZERO : Rational.ONE;
        }
        return series(
                range.isSum(),
                first,
                count,
                (value, later) ->
                        new Simplifier(later, new Binding(range.variable(), value, bindings)).of(range.body()),
                range);
    }

    private static Term series(
            boolean isSum, BigInteger first, BigInteger count, BiFunction<BigInteger, Context, Term> terms, Node part) {
        requireFewTerms(count.doubleValue(), part);
        return new Series(isSum, first, count.longValueExact(), terms, part);
    }

    static void requireFewTerms(double count, Node part) {
        if (count > (double) MAX_TERMS) {
            throw Unanswerable.tooLarge(part, "a formula's ranges may have at most 10,000,000 terms in all");
        }
    }

    private Term remainder(Node.Mod mod) {
        Term value = of(mod.value());
        Rational modulus = rational(of(mod.modulus()), mod.modulus());
        if (modulus == null || new Sizes(context).of(value).isReal()) {
            throw context.reading.remainderOfReal();
        }
        if (!modulus.isWhole() || modulus.signum() <= 0) {
            throw Unanswerable.undefined(mod, "the modulus must be a whole number from 1 up");
        }
        if (modulus.numerator().compareTo(Summary.MAX_N) > 0) {
            throw Unanswerable.tooLarge(mod, "the modulus may be at most 10^100");
        }
        return new Residue(value, modulus.numerator(), mod);
    }

    private BigInteger whole(Node node, Node part, String rule) {
        Rational number = rational(of(node), node);
        if (number == null || !number.isWhole()) {
            throw Unanswerable.undefined(part, rule);
        }
        return number.numerator();
    }

    /** Its exact value, now. Null if it is not known to be rational. */
    private @Nullable Rational rational(Term term, Node part) {
        if (algebra.computedIfShort(term) instanceof Rational number) {
            return number;
        }
        return context.naming(part, () -> ExactValues.ifRational(term, context));
    }
}
