package dev.factorial.function;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table of functions. OpenAPI, CORS, metrics, limits and the explorer's menu all come from it. */
@SuppressWarnings("ImmutableEnumChecker")
public enum MathFunction {
    FACTORIAL("{n}!", "1 · 2 · … · n", Reach.SUMMARIES, Factorial::new),
    SWING("{n}≀", "n! / ⌊n/2⌋!²", Reach.SUMMARIES, Swing::new),
    BINOMIAL("C({n}, {k})", "n! / (k! (n − k)!)", Reach.FEW_FACTORS, 0, Binomial::of),
    PERMUTATIONS("P({n}, {k})", "n! / (n − k)!", Reach.FEW_FACTORS, 0, Permutations::of),
    CATALAN("Catalan({n})", "(2n)! / (n! (n + 1)!)", Reach.SUMMARIES, Catalan::new),
    DOUBLE_FACTORIAL("{n}!!", "n · (n − 2) · (n − 4) · …", Reach.SUMMARIES, DoubleFactorial::new),
    MULTIFACTORIAL("{n}!({k})", "n · (n − k) · (n − 2k) · …", Reach.MAX_N, 1, Multifactorial::of),
    PRIMORIAL("{n}#", "the product of the primes up to n", Reach.MAX_N, Primorial::new);

    /** What may be asked for an n above {@code factorial.max-n}, up to 10^100. */
    public enum Reach {
        /** Nothing. */
        MAX_N,
        /** Summaries and remainders. */
        SUMMARIES,
        /** Those, and values that have few factors. */
        FEW_FACTORS
    }

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String notation;
    private final String formula;
    private final Reach reach;
    private final List<String> arguments;
    private final int leastK;
    private final Function<List<BigInteger>, Definition> definition;

    MathFunction(String notation, String formula, Reach reach, Function<BigInteger, Definition> ofN) {
        this(notation, formula, reach, List.of("n"), 0, values -> ofN.apply(values.get(0)));
    }

    MathFunction(
            String notation,
            String formula,
            Reach reach,
            int leastK,
            BiFunction<BigInteger, BigInteger, Definition> ofNAndK) {
        this(
                notation,
                formula,
                reach,
                List.of("n", "k"),
                leastK,
                values -> ofNAndK.apply(values.get(0), values.get(1)));
    }

    MathFunction(
            String notation,
            String formula,
            Reach reach,
            List<String> arguments,
            int leastK,
            Function<List<BigInteger>, Definition> definition) {
        this.notation = notation;
        this.formula = formula;
        this.reach = reach;
        this.arguments = arguments;
        this.leastK = leastK;
        this.definition = definition;
    }

    /** The function whose label is the first segment of this path. */
    public static Optional<MathFunction> at(String path) {
        for (MathFunction function : values()) {
            int end = 1 + function.label.length();
            if (path.startsWith(function.label, 1) && (path.length() == end || path.charAt(end) == '/')) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    /** The name in the API, such as {@code double-factorial}. */
    public String label() {
        return label;
    }

    /** How a value is written, with each argument's name in braces. */
    public String notation() {
        return notation;
    }

    public String formula() {
        return formula;
    }

    public Reach reach() {
        return reach;
    }

    /** Their names, in order. */
    public List<String> arguments() {
        return arguments;
    }

    public int least(String argument) {
        return argument.equals("k") ? leastK : 0;
    }

    /** The route of its values, such as {@code /binomial/{n}/{k}}. */
    public String route() {
        return arguments.stream().map(name -> "/{" + name + "}").collect(Collectors.joining("", "/" + label, ""));
    }

    public boolean hasAlgorithms() {
        return this == FACTORIAL;
    }

    /** Whether its summary and its digit count are found without computing the value. */
    public boolean hasLogarithm() {
        return define(Collections.nCopies(arguments.size(), BigInteger.ONE)) instanceof HasLogarithm;
    }

    public Expression of(long... values) {
        return new Expression(
                this, Arrays.stream(values).mapToObj(BigInteger::valueOf).toList());
    }

    Definition define(List<BigInteger> values) {
        return definition.apply(values);
    }
}
