package dev.factorial.formula.syntax;

import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A part of a formula, as it was read. Brackets, spaces and spellings are gone, so equal trees ask the same. */
public sealed interface Node {
    /** Text that reads back as this tree. It holds only what the grammar has, never a user's own text. */
    default String text() {
        return TextPrinter.print(this);
    }

    /** digits · 10^exponent, never negative. The digits end in no zero, unless they are 0. */
    record Numeral(BigInteger digits, BigInteger exponent) implements Node {
        static Numeral of(String digits, BigInteger exponent) {
            int end = digits.length();
            while (end > 0 && digits.charAt(end - 1) == '0') {
                end--;
            }
            return end == 0
                    ? new Numeral(BigInteger.ZERO, BigInteger.ZERO)
                    : new Numeral(
                            new BigInteger(digits.substring(0, end)),
                            exponent.add(BigInteger.valueOf((long) digits.length() - end)));
        }

        static Numeral of(BigInteger whole) {
            return of(whole.toString(), BigInteger.ZERO);
        }
    }

    record Variable(char letter) implements Node {}

    enum Constant implements Node {
        PI,
        E
    }

    record Negation(Node operand) implements Node {}

    /** Sums or products from left to right. The first link's operator is a plus or a times, and tells which. */
    record Chain(List<Link> links) implements Node {
        public boolean isSum() {
            return links.get(0).operator() == Operator.PLUS;
        }

        /** Since a chain goes from left to right, one on the left needs no brackets, and is continued. */
        static Chain of(Node left, Operator operator, Node right) {
            boolean isSum = operator == Operator.PLUS || operator == Operator.MINUS;
            List<Link> links = new ArrayList<>(
                    left instanceof Chain chain && chain.isSum() == isSum
                            ? chain.links
                            : List.of(new Link(isSum ? Operator.PLUS : Operator.TIMES, left)));
            links.add(new Link(operator, right));
            return new Chain(List.copyOf(links));
        }
    }

    record Link(Operator operator, Node operand) {}

    enum Operator {
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        OVER("/");

        final String sign;

        Operator(String sign) {
            this.sign = sign;
        }
    }

    record Power(Node base, Node exponent) implements Node {}

    /** One of the family. Only a multinomial may state its total. */
    record Call(
            MathFunction function,
            List<Node> arguments,
            @Nullable Node total) implements Node {
        Call(MathFunction function, Node... arguments) {
            this(function, List.of(arguments), null);
        }
    }

    record Applied(Operation operation, Node argument) implements Node {}

    enum Operation {
        GAMMA,
        LN,
        LOG10,
        LOG2,
        EXP,
        SQRT,
        FLOOR,
        CEIL;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A sum or a product over whole numbers, with both ends included. */
    record Range(boolean isSum, char variable, Node from, Node to, Node body) implements Node {}

    record Mod(Node value, Node modulus) implements Node {}
}
