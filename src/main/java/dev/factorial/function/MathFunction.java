package dev.factorial.function;

import static dev.factorial.function.Argument.K;
import static dev.factorial.function.Argument.N;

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
    FACTORIAL("{n}!", "1 · 2 · … · n", Reach.SUMMARIES, N, Quotients::factorial),
    SWING("{n}≀", "n! / ⌊n/2⌋!²", Reach.SUMMARIES, N, Quotients::swing),
    BINOMIAL("C({n}, {k})", "n! / (k! (n − k)!)", Reach.FEW_FACTORS, N.signed(), K.signed(), Quotients::binomial) {
        @Override
        public Optional<String> conflict(List<BigInteger> values) {
            return values.get(0).signum() < 0 && values.get(1).signum() < 0
                    ? Optional.of("n and k must not both be negative, as conventions differ on what that means.")
                    : Optional.empty();
        }
    },
    PERMUTATIONS("P({n}, {k})", "n! / (n − k)!", Reach.FEW_FACTORS, N.signed(), K, Quotients::permutations),
    CATALAN("Catalan({n})", "(2n)! / (n! (n + 1)!)", Reach.SUMMARIES, N, Quotients::catalan),
    DOUBLE_FACTORIAL(
            "{n}!!", "n · (n − 2) · (n − 4) · …", Reach.SUMMARIES, Argument.from("n", -1), Quotients::doubleFactorial),
    MULTIFACTORIAL(
            "{n}!({k})", "n · (n − k) · (n − 2k) · …", Reach.MAX_N, N, Argument.from("k", 1), Multifactorial::of),
    PRIMORIAL("{n}#", "the product of the primes up to n", Reach.MAX_N, N, Primorial::new),
    RISING_FACTORIAL(
            "Rising({n}, {k})", "n · (n + 1) · … · (n + k − 1)", Reach.FEW_FACTORS, N.signed(), K, Quotients::rising),
    MULTINOMIAL(
            "Multinomial({k})",
            "(k₁ + k₂ + …)! / (k₁! · k₂! · …)",
            Reach.FEW_FACTORS,
            List.of(K.list()),
            Quotients::multinomial),
    SUBFACTORIAL("!{n}", "n! · (1 − 1/1! + 1/2! − … ± 1/n!)", Reach.SUMMARIES, N, Subfactorial::of),
    SUPERFACTORIAL("sf({n})", "1! · 2! · … · n!", Reach.SUMMARIES, N, Superfactorial::new);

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
    private final List<Argument> signature;
    private final List<String> arguments;
    private final Function<List<BigInteger>, Signed> definition;

    MathFunction(String notation, String formula, Reach reach, Argument n, Function<BigInteger, Signed> ofN) {
        this(notation, formula, reach, List.of(n), values -> ofN.apply(values.get(0)));
    }

    MathFunction(
            String notation,
            String formula,
            Reach reach,
            Argument n,
            Argument k,
            BiFunction<BigInteger, BigInteger, Signed> ofNAndK) {
        this(notation, formula, reach, List.of(n, k), values -> ofNAndK.apply(values.get(0), values.get(1)));
    }

    /** A list must be the function's only argument. */
    MathFunction(
            String notation,
            String formula,
            Reach reach,
            List<Argument> signature,
            Function<List<BigInteger>, Signed> definition) {
        this.notation = notation;
        this.formula = formula;
        this.reach = reach;
        this.signature = signature;
        this.arguments = signature.stream().map(Argument::name).toList();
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

    /** What each argument takes, in order. */
    public List<Argument> signature() {
        return signature;
    }

    /** Whether its argument is a list. Its n is then the list's sum. */
    public boolean takesList() {
        return signature.get(0).isList();
    }

    /** Why these numbers have no value together, although each argument takes its own. Mostly empty. */
    public Optional<String> conflict(List<BigInteger> values) {
        return Optional.empty();
    }

    /** @deprecated Use {@link #signature}, which also knows of negative numbers. */
    @Deprecated
    public int least(String argument) {
        return arguments.contains(argument)
                ? Math.max(0, signature.get(arguments.indexOf(argument)).least().orElse(0))
                : 0;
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
        return sample().described().isPresent();
    }

    /** Whether its values have factors and exponents to ask for. A sum has none. */
    public boolean isProduct() {
        return sample() instanceof OfPrimes;
    }

    public Expression of(long... values) {
        return new Expression(
                this, Arrays.stream(values).mapToObj(BigInteger::valueOf).toList());
    }

    /** No function is 0 at these arguments. */
    private Definition sample() {
        return define(Collections.nCopies(arguments.size(), BigInteger.TWO)).magnitude();
    }

    Signed define(List<BigInteger> values) {
        return definition.apply(values);
    }
}
