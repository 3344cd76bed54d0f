package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Applied;
import dev.factorial.formula.syntax.Node.Call;
import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Constant;
import dev.factorial.formula.syntax.Node.Link;
import dev.factorial.formula.syntax.Node.Mod;
import dev.factorial.formula.syntax.Node.Negation;
import dev.factorial.formula.syntax.Node.Numeral;
import dev.factorial.formula.syntax.Node.Power;
import dev.factorial.formula.syntax.Node.Range;
import dev.factorial.formula.syntax.Node.Variable;
import dev.factorial.function.MathFunction;
import java.math.BigDecimal;
import java.util.stream.Collectors;

/** Writes a tree so that it has one reading, with as few brackets as that allows. */
final class TextPrinter {
    /** A number with this many zeros at its end, or after its point, is written with an exponent. */
    private static final int MANY_ZEROS = 6;

    /** How tightly a node holds together. A place that needs more puts it in brackets. */
    enum Level {
        MOD,
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        MARKED,
        ATOM;

        static Level of(Node node) {
            if (node instanceof Chain chain) {
                return chain.isSum() ? SUM : PRODUCT;
            } else if (node instanceof Call call) {
                return call.function() == MathFunction.SUBFACTORIAL
                        ? SIGN
                        : mark(call).isEmpty() ? ATOM : MARKED;
            }
            return node instanceof Mod ? MOD : node instanceof Negation ? SIGN : node instanceof Power ? POWER : ATOM;
        }

        /** What this link of a chain needs. */
        static Level in(Chain chain) {
            return chain.isSum() ? PRODUCT : SIGN;
        }
    }

    private TextPrinter() {}

    static String print(Node node) {
        if (node instanceof Numeral numeral) {
            return numeral(numeral);
        } else if (node instanceof Variable variable) {
            return String.valueOf(variable.letter());
        } else if (node instanceof Negation negation) {
            return "-" + print(negation.operand(), Level.POWER);
        } else if (node instanceof Chain chain) {
            StringBuilder text = new StringBuilder();
            for (Link link : chain.links()) {
                text.append(text.isEmpty() ? "" : link.operator().sign);
                text.append(print(link.operand(), Level.in(chain)));
            }
            return text.toString();
        } else if (node instanceof Power power) {
            return print(power.base(), Level.MARKED) + "^" + print(power.exponent(), Level.ATOM);
        } else if (node instanceof Call call) {
            return call(call);
        } else if (node instanceof Applied applied) {
            return applied.operation().label() + "(" + print(applied.argument()) + ")";
        } else if (node instanceof Range range) {
            return (range.isSum() ? "sum(" : "prod(") + range.variable() + "=" + print(range.from()) + ".."
                    + print(range.to()) + ", " + print(range.body()) + ")";
        } else if (node instanceof Mod mod) {
            return print(mod.value(), Level.PRODUCT) + " mod " + print(mod.modulus(), Level.POWER);
        }
        return node == Constant.PI ? "pi" : "e";
    }

    private static String print(Node node, Level needed) {
        return Level.of(node).compareTo(needed) < 0 ? "(" + print(node) + ")" : print(node);
    }

    private static String call(Call call) {
        if (call.function() == MathFunction.SUBFACTORIAL) {
            return "!" + print(call.arguments().get(0), Level.ATOM);
        }
        if (!mark(call).isEmpty()) {
            return print(call.arguments().get(0), Level.ATOM) + mark(call);
        }
        String opening =
                Names.printed(call.function()) + "(" + (call.total() == null ? "" : print(call.total()) + "; ");
        return call.arguments().stream().map(TextPrinter::print).collect(Collectors.joining(", ", opening, ")"));
    }

    /** The sign that follows the argument; empty if the function is written by its name. */
    static String mark(Call call) {
        return switch (call.function()) {
            case FACTORIAL -> "!";
            case DOUBLE_FACTORIAL -> "!!";
            case PRIMORIAL -> "#";
            case MULTIFACTORIAL ->
                call.arguments().get(1) instanceof Numeral step && numeral(step).matches("[3-6]")
                        ? "!".repeat(step.digits().intValue())
                        : "";
            default -> "";
        };
    }

    static String numeral(Numeral numeral) {
        String digits = numeral.digits().toString();
        boolean isNear = numeral.exponent().bitLength() < Short.SIZE;
        int exponent = numeral.exponent().intValue();
        if (!isNear || exponent >= MANY_ZEROS || -exponent - digits.length() >= MANY_ZEROS) {
            return digits + "e" + numeral.exponent();
        }
        String plain = new BigDecimal(numeral.digits(), -exponent).toPlainString();
        return exponent == -3 && Numerals.isDotInDoubt(plain) ? plain + "0" : plain;
    }
}
