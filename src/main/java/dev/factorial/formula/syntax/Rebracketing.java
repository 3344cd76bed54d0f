package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Link;
import dev.factorial.formula.syntax.Node.Mod;
import java.util.List;

/** The programmer's reading of a remainder, in which it binds as a product does: a + b % c + d is a + (b % c) + d. */
final class Rebracketing {
    private Rebracketing() {}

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
