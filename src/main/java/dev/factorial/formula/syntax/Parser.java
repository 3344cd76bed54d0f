package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Applied;
import dev.factorial.formula.syntax.Node.Call;
import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Constant;
import dev.factorial.formula.syntax.Node.Mod;
import dev.factorial.formula.syntax.Node.Negation;
import dev.factorial.formula.syntax.Node.Numeral;
import dev.factorial.formula.syntax.Node.Operation;
import dev.factorial.formula.syntax.Node.Operator;
import dev.factorial.formula.syntax.Node.Power;
import dev.factorial.formula.syntax.Node.Range;
import dev.factorial.formula.syntax.Node.Variable;
import dev.factorial.formula.syntax.Token.Kind;
import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grammar, by recursive descent:
 *
 * <pre>
 * formula = sum {("mod" | "%") sum}
 * sum     = product {("+" | "-") product}
 * product = signed {["*" | "/"] signed}
 * signed  = "-" signed | marked ["^" signed]
 * marked  = atom {"!" | "!!" | … | "#" | "≀"}
 * atom    = number | letter | "(" formula ")" | "!" atom | name "(" formula {"," formula} ")" | phrase
 * phrase  = operand name [operand] | name ["of"] operand [("and" | "from") operand]
 * </pre>
 *
 * <p>Some text has two usual readings, as 1/2n and n+1 choose 2 do. A parser is either <em>tight</em> or loose in all such
 * places, and notes the first. {@link Reading} then tries the other kind, and accepts the text only if both agree.
 */
final class Parser {
    private static final List<String> KEYWORDS = List.of("mod", "modulo", "of", "from", "and");

    private final Cursor in;
    private final boolean isTight;
    private final StringBuilder bound;

    /** The letters that have no range, each with its first position. */
    final Map<Character, Integer> free = new LinkedHashMap<>();

    /** Other texts that may have been meant, although this one has a clear reading. */
    final List<String> alternatives = new ArrayList<>();

    @Nullable
    Doubt doubt;

    /** Of the first remainder, or 0. */
    int modPosition;

    record Doubt(int position, String cause) {}

    Parser(Cursor in, String boundLetters, boolean isTight) {
        this.in = in;
        this.bound = new StringBuilder(boundLetters);
        this.isTight = isTight;
    }

    Node whole() {
        Node tree = formula();
        if (in.peek().kind() != Kind.END) {
            throw in.unexpected();
        }
        return tree;
    }

    private Node formula() {
        int start = in.index();
        Node value = sumOrPhrase();
        for (int count = 1; isMod(0) || (in.peek().is("(") && isMod(1)); count++) {
            in.requireDepth(count);
            modPosition = modPosition == 0 ? in.peek().position() : modPosition;
            Node left = value;
            value = isMod(0) ? remainder(left, start) : new Mod(left, in.bracketed(1, () -> after(this::sumOrPhrase)));
        }
        return value;
    }

    private Node remainder(Node value, int start) {
        boolean isBareValue = Rebracketing.isBare(in.since(start), "+-");
        Token sign = in.take();
        int from = in.index();
        Node modulus = sumOrPhrase();
        boolean splitsModulus =
                Rebracketing.isBare(in.since(from), sign.is("%") ? "+-*/" : "+-") && modulus instanceof Chain;
        boolean splitsValue = sign.is("%") && isBareValue && value instanceof Chain;
        if (!splitsModulus && !splitsValue) {
            return new Mod(value, modulus);
        }
        noteDoubt(sign, "It is not clear how far this remainder reaches.");
        return isTight
                ? Rebracketing.tightRemainder(value, splitsValue, modulus, splitsModulus)
                : new Mod(value, modulus);
    }

    private boolean isMod(int ahead) {
        return in.peek(ahead).is("%")
                || in.peek(ahead).isWord("mod")
                || in.peek(ahead).isWord("modulo");
    }

    private Node after(Supplier<Node> rest) {
        in.take();
        return rest.get();
    }

    private Node sumOrPhrase() {
        return isTight ? sum() : phrasesAfter(sum());
    }

    private Node sum() {
        in.skip("+");
        Node sum = product();
        while (in.peek().is("+") || in.peek().is("-")) {
            sum = Chain.of(sum, in.take().is("+") ? Operator.PLUS : Operator.MINUS, product());
        }
        return sum;
    }

    private Node product() {
        Node product = signed();
        while (true) {
            if (in.skip("/")) {
                product = Chain.of(product, Operator.OVER, withNeighbours(signed(), "/"));
            } else if (in.skip("*") || (isTimesLetter() && in.skipWord("x")) || hasNeighbour()) {
                product = Chain.of(product, Operator.TIMES, signed());
            } else {
                return product;
            }
        }
    }

    /** The factors beside a divisor or an exponent belong to it only for a tight parser. */
    private Node withNeighbours(Node first, String operator) {
        Node product = first;
        if (hasNeighbour()) {
            noteDoubt(in.peek(), "Factors side by side after " + operator + " can be read in two ways.");
            while (isTight && hasNeighbour()) {
                product = Chain.of(product, Operator.TIMES, in.nested(this::signed));
            }
        }
        return product;
    }

    /** As in 1x10^6. */
    private boolean isTimesLetter() {
        return in.peek().isWord("x")
                && bound.indexOf(in.peek().text()) < 0
                && in.peek(1).kind() == Kind.NUMBER
                && !isLoneZero(in.peek(-1));
    }

    /** After that, an x starts a hexadecimal number. */
    private static boolean isLoneZero(Token token) {
        return token.kind() == Kind.NUMBER && token.text().equals("0");
    }

    /** Whether a further factor stands beside the last one. */
    private boolean hasNeighbour() {
        Token next = in.peek();
        if (next.kind() != Kind.NUMBER) {
            boolean isName = next.kind() == Kind.WORD && KEYWORDS.stream().noneMatch(next::isWord);
            return (next.opens() && !isMod(1)) || next.is("√") || (isName && !isTimesLetter() && following() == null);
        }
        Token last = in.peek(-1);
        if (last.kind() == Kind.NUMBER || !(isMark(in.peek(1)) || in.peek(1).is("^"))) {
            String times = in.source.with(last.end(), next.start(), "*");
            throw last.kind() == Kind.NUMBER && Numerals.isGrouped(last.text() + " " + next.text())
                    ? Unreadable.at(
                            next.position(),
                            "A space cannot group digits here.",
                            in.source.with(last.end(), next.start(), ""))
                    : Unreadable.at(next.position(), "An operator is missing before this number.", times);
        }
        return true;
    }

    private Node signed() {
        if (in.skip("-")) {
            return new Negation(in.nested(this::signed));
        }
        Token first = in.peek();
        Node base = isTight ? phrasesAfter(marked()) : marked();
        if (!in.peek().is("^")) {
            return base;
        }
        boolean isRaised = in.peek().start() == in.take().end();
        if (isRaised) {
            // Superscripts end where they are seen to end, so a mark after them is on the whole power.
            return withMarks(new Power(base, atom()));
        }
        in.skip("+");
        Node exponent = in.nested(this::signed);
        if (in.peek(-1).is("!") || in.peek(-1).is("#")) {
            int marks = 0;
            while (isMark(in.peek(-1 - marks))) {
                marks++;
            }
            int end = in.peek(-marks).start();
            alternatives.add(in.source.with(first.start(), end, "(" + in.source.part(first.start(), end) + ")"));
        }
        return new Power(base, withNeighbours(exponent, "^"));
    }

    private Node marked() {
        return withMarks(atom());
    }

    private Node withMarks(Node operand) {
        Node node = operand;
        for (int count = 1; isMark(in.peek()); count++) {
            in.requireDepth(count);
            Token first = in.peek();
            Token before = in.peek(-1);
            int marks = 1;
            for (in.take(); first.is("!") && in.peek().is("!") && in.peek(-1).touches(in.peek()); in.take()) {
                marks++;
            }
            if (first.is("!") && before.is("!")) {
                throw Unreadable.at(first.position(), "Write these marks together, or put the first in brackets.");
            }
            if (first.is("!") && !before.touches(first) && in.peek(-1).touches(in.peek()) && startsAtom(in.peek())) {
                throw Unreadable.ambiguous(
                        first.position(),
                        "This ! could belong to what is before it or after it.",
                        List.of(in.source.with(before.end(), first.end(), "!*"), in.source.with(first, "* !")));
            }
            offerMultifactorial(first, marks);
            node = first.is("!")
                    ? factorialOf(node, marks)
                    : new Call(first.is("#") ? MathFunction.PRIMORIAL : MathFunction.SWING, node);
        }
        return node;
    }

    /** Some write 5!(3) for 5!!!. */
    private void offerMultifactorial(Token mark, int marks) {
        String step = in.peek(1).text();
        if (mark.is("!") && marks == 1 && in.peek().is("(") && in.peek(2).is(")") && step.matches("[2-9]|[1-4]\\d")) {
            alternatives.add(in.source.with(mark.start(), in.peek(2).end(), "!".repeat(Integer.parseInt(step))));
        }
    }

    private static Node factorialOf(Node operand, int marks) {
        return marks > 2
                ? new Call(MathFunction.MULTIFACTORIAL, operand, Numeral.of(BigInteger.valueOf(marks)))
                : new Call(marks == 1 ? MathFunction.FACTORIAL : MathFunction.DOUBLE_FACTORIAL, operand);
    }

    private static boolean isMark(Token token) {
        return token.is("!") || token.is("#") || token.is("≀");
    }

    private static boolean startsAtom(Token token) {
        return token.opens()
                || token.kind() == Kind.NUMBER
                || (token.kind() == Kind.WORD && KEYWORDS.stream().noneMatch(token::isWord));
    }

    /** The function whose name comes next, if it takes what stands before it: as in 52 choose 5, 52C5 and 7 factorial. */
    private @Nullable MathFunction following() {
        Token name = in.peek();
        MathFunction function = name.kind() == Kind.WORD ? Names.function(name.text()) : null;
        if (function == null || function.takesList()) {
            return null;
        }
        Token next = in.peek(1);
        if (name.text().length() == 1) {
            boolean isSpaced =
                    next.kind() == Kind.WORD && startsAtom(next) && name.text().matches("[CP]");
            return bound.indexOf(name.text()) < 0 && (next.kind() == Kind.NUMBER || isSpaced) ? function : null;
        }
        if (function.arguments().size() == 1) {
            return startsAtom(next) || next.isWord("of") ? null : function;
        }
        return (startsAtom(next) || next.is("-")) && !in.hasListAt(1) ? function : null;
    }

    private Node phrasesAfter(Node operand) {
        Node node = operand;
        int count = 0;
        for (MathFunction function = following(); function != null; function = following()) {
            in.requireDepth(++count);
            notePhrase(in.take());
            node = function.arguments().size() == 1 ? new Call(function, node) : new Call(function, node, operand());
        }
        return node;
    }

    private Node operand() {
        return in.nested(() -> !isTight ? sum() : in.skip("-") ? new Negation(marked()) : marked());
    }

    private void notePhrase(Token name) {
        noteDoubt(name, "A phrase beside an operator can be read in two ways.");
    }

    private void noteDoubt(Token token, String cause) {
        doubt = doubt == null ? new Doubt(token.position(), cause) : doubt;
    }

    private Node atom() {
        Token token = in.peek();
        if (token.opens()) {
            return in.bracketed(1, this::formula);
        }
        if (token.is("!") || token.is("√")) {
            Node operand = in.nested(() -> after(this::atom));
            if (isMark(in.peek())) {
                noteDoubt(in.peek(), "It is not clear which of these two signs comes first.");
                operand = isTight ? withMarks(operand) : operand;
            }
            return token.is("!")
                    ? new Call(MathFunction.SUBFACTORIAL, operand)
                    : new Applied(Operation.SQRT, withNeighbours(operand, "√"));
        }
        if (!startsAtom(token)) {
            throw in.unexpected();
        }
        return token.kind() == Kind.NUMBER ? Numerals.of(in.take(), in.source) : named(in.take());
    }

    private Node named(Token name) {
        String word = name.text();
        MathFunction function = Names.function(word);
        Operation operation = Names.operation(word);
        boolean isRange = Stream.of("sum", "prod", "product", "Σ", "Π")
                .anyMatch(known -> known.length() > 1 ? name.isWord(known) : word.equals(known));
        if (name.isWord("e") || name.isWord("pi") || word.equals("π")) {
            return name.isWord("e") ? Constant.E : Constant.PI;
        }
        if (isRange) {
            return range(name);
        }
        if (operation != null) {
            return new Applied(operation, arguments(name, 1).get(0));
        }
        if (function != null && (word.length() > 1 || in.hasListAt(0))) {
            return function.takesList()
                    ? multinomial(name, function)
                    : new Call(function, arguments(name, function.arguments().size()), null);
        }
        if (word.length() > 1) {
            throw Slips.unknownWord(name, in);
        }
        if (bound.indexOf(word) < 0) {
            free.putIfAbsent(word.charAt(0), name.position());
        }
        return new Variable(word.charAt(0));
    }

    private List<Node> arguments(Token name, int count) {
        List<Node> arguments = new ArrayList<>();
        boolean isPhrase = in.skipWord("of") && !(count == 2 && in.hasListAt(0));
        if (!isPhrase && in.peek().opens() && (count == 1 || in.hasListAt(0))) {
            in.bracketed(count, () -> list(arguments));
        } else if (startsAtom(in.peek()) || in.peek().is("-") || in.peek().is("!")) {
            notePhrase(name);
            arguments.add(operand());
            boolean isReversed = count == 2 && in.skipWord("from");
            if (isReversed || (count == 2 && in.skipWord("and"))) {
                arguments.add(isReversed ? 0 : 1, operand());
            }
        }
        if (arguments.size() != count) {
            throw Slips.wrongCount(name, count);
        }
        return List.copyOf(arguments);
    }

    private List<Node> list(List<Node> arguments) {
        do {
            arguments.add(formula());
        } while (in.skip(",") || in.skip(";"));
        return arguments;
    }

    private Node multinomial(Token name, MathFunction function) {
        in.skipWord("of");
        if (!in.peek().opens()) {
            throw Unreadable.at(name.position(), "A multinomial takes a list in brackets.", "multinomial(1,4,4,2)");
        }
        return in.bracketed(Commas.ANY, () -> {
            Node first = formula();
            Node total = in.skip(";") ? first : null;
            List<Node> parts = new ArrayList<>(List.of(total == null ? first : formula()));
            while (in.skip(",")) {
                parts.add(formula());
            }
            return new Call(function, List.copyOf(parts), total);
        });
    }

    private Node range(Token name) {
        Token letter = in.peek(1);
        if (!in.peek().opens()
                || !Reading.isVariable(letter.text())
                || !in.peek(2).is("=")) {
            throw Slips.malformedRange(name, letter);
        }
        return in.bracketed(2, () -> {
            in.take();
            Node from = after(this::formula);
            Node to = in.skip("..") ? formula() : null;
            if (to == null || !(in.skip(",") || in.skip(";"))) {
                throw Slips.malformedRange(name, in.peek());
            }
            bound.append(letter.text());
            Node body = formula();
            bound.setLength(bound.length() - 1);
            return new Range(
                    name.isWord("sum") || name.text().equals("Σ"), letter.text().charAt(0), from, to, body);
        });
    }
}
