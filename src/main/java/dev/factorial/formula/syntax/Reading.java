package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Applied;
import dev.factorial.formula.syntax.Node.Call;
import dev.factorial.formula.syntax.Node.Chain;
import dev.factorial.formula.syntax.Node.Mod;
import dev.factorial.formula.syntax.Node.Negation;
import dev.factorial.formula.syntax.Node.Numeral;
import dev.factorial.formula.syntax.Node.Power;
import dev.factorial.formula.syntax.Node.Range;
import dev.factorial.function.Expression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a text was read.
 *
 * @param alternatives other formulas that may have been meant, such as (10^6)! for 10^6!
 * @param modPosition where the first remainder's sign stands, or 0
 */
public record Reading(Node tree, List<String> alternatives, int modPosition) {
    public static final int MAX_LENGTH = 2000;
    private static final int MAX_DEPTH = 50;

    /** A sum, a product, a power and a function. */
    private static final int LEVELS_IN_A_BRACKET = 4;

    private static final int MAX_ALTERNATIVES = 3;

    /**
     * Reads a text in which a plus is a plus.
     *
     * @param letters the variables that have a value outside the text, as a table's does
     * @throws Unreadable if it is no formula, or has two readings
     */
    public static Reading of(String text, String letters) {
        try {
            return of(text, letters, false);
        } catch (Unreadable unreadable) {
            throw withSoundSuggestions(unreadable, letters);
        }
    }

    /**
     * For a query's text, in which a bare + may be a plus or a space. The two texts take all of them one way.
     *
     * @throws Unreadable also if each way makes a formula of its own
     */
    @SuppressWarnings("OrphanedFormatString")
    public static Reading ofEither(String withPluses, String withSpaces, String letters) {
        if (withPluses.equals(withSpaces)) {
            return of(withPluses, letters);
        }
        List<Reading> readings = new ArrayList<>();
        List<Unreadable> faults = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        boolean isPlusReadable = false;
        for (String text : List.of(withPluses, withSpaces)) {
            try {
                readings.add(of(text, letters, text.equals(withSpaces)));
                isPlusReadable |= text.equals(withPluses);
                texts.add(readings.get(readings.size() - 1).tree.text());
            } catch (Unreadable fault) {
                faults.add(fault);
                texts.addAll(fault.isAmbiguous() ? fault.suggestions() : List.of());
            }
        }
        if (readings.isEmpty()) {
            throw withSoundSuggestions(
                    progress(faults.get(1)) > progress(faults.get(0)) ? faults.get(1) : faults.get(0), letters);
        }
        if (texts.stream().distinct().count() > 1) {
            int plus = 0;
            while (withPluses.charAt(plus) == withSpaces.charAt(plus)) {
                plus++;
            }
            throw new Unreadable(
                    withPluses.codePointCount(0, plus) + 1,
                    "In a URL, + may be a plus or a space, and here both make a formula. Write %2B for a plus, and * for times.",
                    true,
                    texts,
                    List.of());
        }
        // Digits that spaces group count as a reading above, but are never answered.
        return isPlusReadable ? readings.get(0) : of(withSpaces, letters);
    }

    /** For the {@link Node#text} of a tree that was read before. It may be longer and deeper than what it was read from. */
    public static Reading again(String printed, String letters) {
        Source source = new Source(printed);
        Parser parser = new Parser(new Cursor(source, Lexer.tokens(source, false), Integer.MAX_VALUE), letters, true);
        return new Reading(parser.whole(), List.of(), parser.modPosition);
    }

    /** What a function's route asks for. */
    public static Reading of(Expression expression) {
        List<Node> arguments = expression.arguments().stream()
                .<Node>map(value -> value.signum() < 0 ? new Negation(Numeral.of(value.abs())) : Numeral.of(value))
                .toList();
        return new Reading(new Call(expression.function(), arguments, null), List.of(), 0);
    }

    /** An error that the grammar got past says more than one at which it stopped. */
    private static int progress(Unreadable fault) {
        return fault.isAmbiguous() || !fault.variables().isEmpty() ? Integer.MAX_VALUE : fault.position();
    }

    private static Reading of(String text, String letters, boolean spacesMayGroup) {
        Source source = new Source(text);
        if (source.length() > MAX_LENGTH) {
            throw Unreadable.at(
                    MAX_LENGTH + 1,
                    String.format(Locale.ROOT, "A formula may have at most %,d characters.", MAX_LENGTH));
        }
        List<Token> tokens = Sentence.tidied(Lexer.tokens(source, spacesMayGroup));
        Parser tight = new Parser(new Cursor(source, tokens, MAX_DEPTH), letters, true);
        Node tree = shallow(tight.whole());
        if (tight.doubt != null) {
            // A phrase that cannot take all that stands beside it may still have been meant to take some of it.
            Optional<Node> other = loosely(source, tokens, letters);
            if (!other.equals(Optional.of(tree))) {
                List<String> readings = Stream.concat(Stream.of(tree), other.stream())
                        .map(Node::text)
                        .toList();
                throw Unreadable.ambiguous(tight.doubt.position(), tight.doubt.cause(), readings);
            }
        }
        Reading reading = new Reading(
                tree, tight.alternatives.stream().limit(MAX_ALTERNATIVES).toList(), tight.modPosition);
        if (!tight.free.isEmpty()) {
            List<String> free =
                    tight.free.keySet().stream().map(String::valueOf).toList();
            String letter = free.get(0);
            throw new Unreadable(
                            tight.free.values().iterator().next(),
                            letter + " has no value. Put a number in its place, or give it a range, as in sum(" + letter
                                    + "=0..10, …).",
                            false,
                            List.of(),
                            free)
                    .after(reading);
        }

        if (tight.modPosition > 0 && hasDecimal(tree, false)) {
            throw reading.remainderOfReal();
        }
        return reading;
    }

    /** Marks and remainders nest without brackets, so they can add up to more than the parser saw at any one place. */
    private static Node shallow(Node tree) {
        List<Node> level = List.of(tree);
        for (int height = 0; !level.isEmpty(); height++) {
            if (height > LEVELS_IN_A_BRACKET * (MAX_DEPTH + 1)) {
                throw Cursor.tooDeep(1, MAX_DEPTH);
            }
            level = level.stream().flatMap(Reading::parts).toList();
        }
        return tree;
    }

    private static Stream<Node> parts(Node node) {
        if (node instanceof Chain chain) {
            return chain.links().stream().map(Node.Link::operand);
        } else if (node instanceof Call call) {
            return Stream.concat(call.arguments().stream(), Stream.ofNullable(call.total()));
        } else if (node instanceof Power power) {
            return Stream.of(power.base(), power.exponent());
        } else if (node instanceof Mod mod) {
            return Stream.of(mod.value(), mod.modulus());
        } else if (node instanceof Range range) {
            return Stream.of(range.from(), range.to(), range.body());
        } else if (node instanceof Applied applied) {
            return Stream.of(applied.argument());
        }
        return node instanceof Negation negation ? Stream.of(negation.operand()) : Stream.empty();
    }

    private static Optional<Node> loosely(Source source, List<Token> tokens, String letters) {
        try {
            return Optional.of(shallow(new Parser(new Cursor(source, tokens, MAX_DEPTH), letters, false).whole()));
        } catch (Unreadable noSuchReading) {
            return Optional.empty();
        }
    }

    /** A suggestion mends one fault, and may still have another. */
    private static Unreadable withSoundSuggestions(Unreadable unreadable, String letters) {
        return unreadable.withSuggestions(unreadable.suggestions().stream()
                .filter(text -> {
                    try {
                        of(text, letters, false);
                        return true;
                    } catch (Unreadable other) {
                        return other.isAmbiguous() || !other.variables().isEmpty();
                    }
                })
                .toList());
    }

    /** Whether a decimal stands in what is divided. One inside a function, such as floor, does not count. */
    private static boolean hasDecimal(Node node, boolean isDivided) {
        if (node instanceof Numeral numeral) {
            return isDivided && numeral.exponent().signum() < 0;
        }
        if (node instanceof Power power) {
            return hasDecimal(power.base(), isDivided) || hasDecimal(power.exponent(), false);
        }
        boolean inParts = node instanceof Mod || (isDivided && !(node instanceof Call || node instanceof Applied));
        return parts(node).anyMatch(part -> hasDecimal(part, inParts));
    }

    /** This formula modulo m, as a route's /mod/{m} asks for it. */
    public Reading modulo(BigInteger m) {
        Reading remainder = new Reading(new Mod(tree, Numeral.of(m)), alternatives, Math.max(1, modPosition));
        if (hasDecimal(remainder.tree, false)) {
            throw remainder.remainderOfReal();
        }
        return remainder;
    }

    /** The error for a remainder of something that is not a quotient of whole numbers. */
    public Unreadable remainderOfReal() {
        String cause =
                "The remainder of a decimal or a real number has two meanings: what is left after whole multiples,"
                        + " or a quotient modulo m, by the inverse of its denominator. Write the first with floor, and the second as a fraction.";
        if (!(tree instanceof Mod mod)) {
            return new Unreadable(modPosition, cause, true, List.of(), List.of());
        }
        Node multiples = new Applied(Node.Operation.FLOOR, Chain.of(mod.value(), Node.Operator.OVER, mod.modulus()));
        List<String> readings = new ArrayList<>(List.of(
                Chain.of(mod.value(), Node.Operator.MINUS, Chain.of(mod.modulus(), Node.Operator.TIMES, multiples))
                        .text()));
        if (mod.value() instanceof Numeral decimal && decimal.exponent().signum() < 0) {
            Node fraction = Chain.of(
                    new Numeral(decimal.digits(), BigInteger.ZERO),
                    Node.Operator.OVER,
                    new Numeral(BigInteger.ONE, decimal.exponent().negate()));
            readings.add(new Mod(fraction, mod.modulus()).text());
        }
        return new Unreadable(modPosition, cause, true, readings, List.of());
    }

    /** Whether this text may name a variable. */
    public static boolean isVariable(String text) {
        return text.length() == 1 && Lexer.isLetter(text.charAt(0)) && "eEπΓΣΠ".indexOf(text.charAt(0)) < 0;
    }

    /** One {@code math} element, which holds only what the grammar has. */
    public String mathml() {
        return MathmlPrinter.print(tree);
    }
}
