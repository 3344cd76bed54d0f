package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Applied;
import dev.factorial.formula.syntax.Node.Call;
import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Constant;
import dev.factorial.formula.syntax.Node.Link;
import dev.factorial.formula.syntax.Node.Mod;
import dev.factorial.formula.syntax.Node.Negation;
import dev.factorial.formula.syntax.Node.Numeral;
import dev.factorial.formula.syntax.Node.Operator;
import dev.factorial.formula.syntax.Node.Power;
import dev.factorial.formula.syntax.Node.Range;
import dev.factorial.formula.syntax.Node.Variable;
import dev.factorial.formula.syntax.TextPrinter.Level;
import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Typesets a tree in MathML Core. Each method gives one element. No glyph of the grammar needs escaping. */
final class MathmlPrinter {
    private static final String DOT = operator("·");
    private static final String COMMA = operator(",");

    private MathmlPrinter() {}

    static String print(Node tree) {
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" display=\"block\">" + of(tree) + "</math>";
    }

    private static String of(Node node) {
        if (node instanceof Numeral numeral) {
            return numeral(numeral);
        } else if (node instanceof Variable variable) {
            return element("mi", String.valueOf(variable.letter()));
        } else if (node instanceof Negation negation) {
            return row(operator("−"), of(negation.operand(), Level.POWER));
        } else if (node instanceof Chain chain) {
            return chain.isSum() ? sum(chain) : product(chain);
        } else if (node instanceof Power power) {
            return element("msup", of(power.base(), Level.MARKED), of(power.exponent()));
        } else if (node instanceof Call call) {
            return call(call);
        } else if (node instanceof Applied applied) {
            return applied(applied);
        } else if (node instanceof Range range) {
            String start = row(of(new Variable(range.variable())), operator("="), of(range.from()));
            return row(
                    element("munderover", operator(range.isSum() ? "∑" : "∏"), start, of(range.to())),
                    of(range.body(), Level.PRODUCT));
        } else if (node instanceof Mod mod) {
            return row(of(mod.value(), Level.PRODUCT), operator("mod"), of(mod.modulus(), Level.POWER));
        }
        return element("mi", node == Constant.PI ? "π" : "e");
    }

    /** A range's sign has no end, and a power of ten is a power or a product, so they hold less than in text. */
    private static String of(Node node, Level needed) {
        Level level = node instanceof Range ? Level.SUM : Level.of(node);
        if (node instanceof Numeral numeral && isScientific(numeral)) {
            level = numeral.digits().equals(BigInteger.ONE) ? Level.POWER : Level.SIGN;
        }
        return level.compareTo(needed) < 0 ? bracketed(of(node)) : of(node);
    }

    private static String sum(Chain chain) {
        StringBuilder parts = new StringBuilder();
        for (Link link : chain.links()) {
            boolean isSigned = !parts.isEmpty() && link.operand() instanceof Negation;
            parts.append(parts.isEmpty() ? "" : operator(link.operator() == Operator.PLUS ? "+" : "−"));
            parts.append(of(link.operand(), isSigned ? Level.POWER : Level.PRODUCT));
        }
        return row(parts.toString());
    }

    /** A divisor goes below all that stands before it. */
    private static String product(Chain chain) {
        List<Link> links = chain.links();
        List<String> factors = new ArrayList<>();
        for (int index = 0; index < links.size(); index++) {
            Node operand = links.get(index).operand();
            if (links.get(index).operator() == Operator.OVER) {
                String above = factors.size() == 1 ? factors.get(0) : row(String.join(DOT, factors));
                factors = new ArrayList<>(List.of(element("mfrac", above, of(operand))));
            } else if (index == 0 && links.get(1).operator() == Operator.OVER) {
                factors.add(of(operand));
            } else {
                factors.add(of(operand, index > 0 && operand instanceof Negation ? Level.POWER : Level.SIGN));
            }
        }
        return row(String.join(DOT, factors));
    }

    private static String call(Call call) {
        String mark = TextPrinter.mark(call);
        if (call.function() == MathFunction.SUBFACTORIAL) {
            return row(element("mtext", "!"), of(call.arguments().get(0), Level.ATOM));
        }
        if (!mark.isEmpty()) {
            return row(of(call.arguments().get(0), Level.ATOM), element("mtext", mark));
        }
        List<String> arguments =
                call.arguments().stream().map(MathmlPrinter::of).toList();
        if (call.function() == MathFunction.BINOMIAL) {
            return bracketed("<mfrac linethickness=\"0\">" + arguments.get(0) + arguments.get(1) + "</mfrac>");
        }
        String total = call.total() == null ? "" : of(call.total()) + operator(";");
        return row(name(Names.printed(call.function())), bracketed(total + String.join(COMMA, arguments)));
    }

    private static String applied(Applied applied) {
        String argument = of(applied.argument());
        return switch (applied.operation()) {
            case SQRT -> element("msqrt", argument);
            case FLOOR -> row(operator("⌊"), argument, operator("⌋"));
            case CEIL -> row(operator("⌈"), argument, operator("⌉"));
            case GAMMA -> row(name("Γ"), bracketed(argument));
            case LOG10 -> row(element("msub", name("log"), element("mn", "10")), bracketed(argument));
            case LOG2 -> row(element("msub", name("log"), element("mn", "2")), bracketed(argument));
            case LN, EXP -> row(name(applied.operation().label()), bracketed(argument));
        };
    }

    /** Narrow spaces group a long number's digits, since a comma may stand beside it. */
    private static String numeral(Numeral numeral) {
        if (!isScientific(numeral)) {
            String text = TextPrinter.numeral(numeral);
            boolean isLong = text.length() > 4 && Numerals.isDigits(text);
            StringBuilder grouped = new StringBuilder(text);
            for (int at = text.length() - 3; isLong && at > 0; at -= 3) {
                grouped.insert(at, '\u202F');
            }
            return element("mn", grouped.toString());
        }
        String power = element(
                "msup",
                element("mn", "10"),
                element("mn", numeral.exponent().toString().replace('-', '−')));
        return numeral.digits().equals(BigInteger.ONE)
                ? power
                : row(element("mn", numeral.digits().toString()), operator("×"), power);
    }

    private static boolean isScientific(Numeral numeral) {
        return TextPrinter.numeral(numeral).indexOf('e') >= 0;
    }

    private static String bracketed(String inner) {
        return row(operator("("), inner, operator(")"));
    }

    private static String name(String name) {
        return "<mi mathvariant=\"normal\">" + name + "</mi>";
    }

    private static String operator(String sign) {
        return element("mo", sign);
    }

    private static String row(String... children) {
        return element("mrow", children);
    }

    private static String element(String name, String... children) {
        return "<" + name + ">" + String.join("", children) + "</" + name + ">";
    }
}
