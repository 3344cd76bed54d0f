package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import dev.factorial.formula.syntax.Node;
import dev.factorial.function.Expression;
import dev.factorial.testing.Oracle;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A formula by its plainest definition: every part is computed in full. It throws an ArithmeticException if one is undefined. */
record NaiveFraction(BigInteger p, BigInteger q) {
    NaiveFraction {
        BigInteger common = p.gcd(q).multiply(BigInteger.valueOf(q.signum()));
        p = p.divide(common);
        q = q.divide(common);
    }

    static NaiveFraction of(BigInteger whole) {
        return new NaiveFraction(whole, ONE);
    }

    static NaiveFraction of(Node node, Map<Character, BigInteger> values) {
        if (node instanceof Node.Numeral numeral) {
            return of(numeral.digits()).times(of(TEN).toThe(numeral.exponent().intValueExact()));
        } else if (node instanceof Node.Variable variable) {
            return of(values.get(variable.letter()));
        } else if (node instanceof Node.Negation negation) {
            return of(negation.operand(), values).negated();
        } else if (node instanceof Node.Power power) {
            return of(power.base(), values)
                    .toThe(of(power.exponent(), values).whole().intValueExact());
        } else if (node instanceof Node.Call call) {
            List<BigInteger> arguments = call.arguments().stream()
                    .map(each -> of(each, values).whole())
                    .toList();
            return of(Oracle.valueOf(new Expression(call.function(), arguments)));
        } else if (node instanceof Node.Applied applied) {
            NaiveFraction x = of(applied.argument(), values);
            return applied.operation() == Node.Operation.FLOOR
                    ? x.floor()
                    : x.negated().floor().negated();
        } else if (node instanceof Node.Mod mod) {
            return of(of(mod.value(), values).mod(of(mod.modulus(), values).whole()));
        } else if (node instanceof Node.Range range) {
            return ofRange(range, values);
        }
        Node.Chain chain = (Node.Chain) node;
        NaiveFraction result = of(chain.isSum() ? ZERO : ONE);
        for (Node.Link link : chain.links()) {
            NaiveFraction next = of(link.operand(), values);
            result = switch (link.operator()) {
                case PLUS -> result.plus(next);
                case MINUS -> result.plus(next.negated());
                case TIMES -> result.times(next);
                case OVER -> result.times(next.toThe(-1));
            };
        }
        return result;
    }

    private static NaiveFraction ofRange(Node.Range range, Map<Character, BigInteger> values) {
        NaiveFraction result = of(range.isSum() ? ZERO : ONE);
        Map<Character, BigInteger> inner = new HashMap<>(values);
        BigInteger last = of(range.to(), values).whole();
        for (BigInteger k = of(range.from(), values).whole(); k.compareTo(last) <= 0; k = k.add(ONE)) {
            inner.put(range.variable(), k);
            result = range.isSum() ? result.plus(of(range.body(), inner)) : result.times(of(range.body(), inner));
        }
        return result;
    }

    BigInteger mod(BigInteger m) {
        return p.multiply(q.modInverse(m)).mod(m);
    }

    private BigInteger whole() {
        if (!q.equals(ONE)) {
            throw new ArithmeticException("not whole");
        }
        return p;
    }

    private NaiveFraction floor() {
        return of(p.subtract(p.mod(q)).divide(q));
    }

    private NaiveFraction negated() {
        return new NaiveFraction(p.negate(), q);
    }

    private NaiveFraction plus(NaiveFraction other) {
        return new NaiveFraction(p.multiply(other.q).add(other.p.multiply(q)), q.multiply(other.q));
    }

    private NaiveFraction times(NaiveFraction other) {
        return new NaiveFraction(p.multiply(other.p), q.multiply(other.q));
    }

    private NaiveFraction toThe(int exponent) {
        return exponent < 0
                ? new NaiveFraction(q.pow(-exponent), p.pow(-exponent))
                : new NaiveFraction(p.pow(exponent), q.pow(exponent));
    }

    @Override
    public String toString() {
        return q.equals(ONE) ? p.toString() : p + "/" + q;
    }
}
