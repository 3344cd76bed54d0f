package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Link;
import dev.factorial.formula.syntax.Node.Mod;
import dev.factorial.formula.syntax.Token.Kind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The programmer's reading of a remainder, in which it binds as a product does: a + b % c + d is a + (b % c) + d. */
final class Rebracketing {
    /** What a route reads as one number, such as 1e9+7 or 119*2^23+1. */
    private static final Pattern ONE_NUMBER =
            Pattern.compile("-?(?:[\\d.]++e[+-]?\\d++|(?:[\\d.]++\\*)?\\d++\\^\\(?\\d++\\)?)(?:[+-]\\d++)?");

    private Rebracketing() {}

    /** Whether one of these operators stands outside all brackets, and not in one number. */
    static boolean isBare(List<Token> tokens, String operators) {
        int depth = 0;
        boolean found = false;
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            boolean followsOperand =
                    index > 0 && !"+-*/^".contains(tokens.get(index - 1).text());
            found |= depth == 0 && followsOperand && token.kind() == Kind.SIGN && operators.contains(token.text());
        }
        return found
                && !ONE_NUMBER
                        .matcher(tokens.stream().map(Token::text).collect(Collectors.joining()))
                        .matches();
    }

    /** Each side that is split must be a chain. */
    static Node tightRemainder(Node value, boolean splitsValue, Node modulus, boolean splitsModulus) {
        List<Link> before = splitsValue ? ((Chain) value).links() : List.of();
        List<Link> after = splitsModulus ? ((Chain) modulus).links() : List.of();
        Node node = new Mod(
                splitsValue ? before.get(before.size() - 1).operand() : value,
                splitsModulus ? after.get(0).operand() : modulus);
        if (splitsValue) {
            Link last = before.get(before.size() - 1);
            node = Chain.of(
                    joined(before.get(0).operand(), before.subList(1, before.size() - 1)), last.operator(), node);
        }
        return splitsModulus ? joined(node, after.subList(1, after.size())) : node;
    }

    private static Node joined(Node first, List<Link> links) {
        Node node = first;
        for (Link link : links) {
            node = Chain.of(node, link.operator(), link.operand());
        }
        return node;
    }
}
