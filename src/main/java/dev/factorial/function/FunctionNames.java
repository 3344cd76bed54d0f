package dev.factorial.function;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.DOUBLE_FACTORIAL;
import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;
import static dev.factorial.function.MathFunction.RISING_FACTORIAL;
import static dev.factorial.function.MathFunction.SUBFACTORIAL;
import static dev.factorial.function.MathFunction.SUPERFACTORIAL;
import static dev.factorial.function.MathFunction.SWING;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What people call the functions, and which of them a misspelt name may mean. */
public final class FunctionNames {
    /** From calculators, spreadsheets and libraries. */
    private static final Map<MathFunction, String> ALIASES = Map.of(
            FACTORIAL, "fact fac",
            SWING, "swingingfactorial",
            BINOMIAL, "c choose ncr nck binom comb combin combination combinations nchoosek",
            PERMUTATIONS, "p npr perm permut permute permutation falling fallingfactorial ff",
            DOUBLE_FACTORIAL, "factdouble",
            RISING_FACTORIAL, "rising pochhammer poch rf",
            SUBFACTORIAL, "derangement derangements",
            SUPERFACTORIAL, "sf");

    private static final Pattern FILLER = Pattern.compile("[ _-]");
    private static final Map<String, MathFunction> NAMES = new TreeMap<>();
    private static final int LETTERS_FOR_A_SLIP = 4;
    private static final int MAX_LENGTH = 40;

    static {
        for (MathFunction function : MathFunction.values()) {
            NAMES.put(keyOf(function.label()), function);
        }
        ALIASES.forEach(
                (function, aliases) -> FILLER.splitAsStream(aliases).forEach(alias -> NAMES.put(alias, function)));
    }

    private FunctionNames() {}

    /** Letter case, spaces, hyphens and underscores do not matter. */
    public static Optional<MathFunction> called(String name) {
        return Optional.ofNullable(NAMES.get(keyOf(name)));
    }

    /** Likewise, but one letter in four may be wrong. */
    public static Optional<MathFunction> nearest(String name) {
        if (name.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String key = keyOf(name);
        LevenshteinDistance slips = new LevenshteinDistance(key.length() / LETTERS_FOR_A_SLIP);
        return NAMES.keySet().stream()
                .filter(known -> slips.apply(key, known) >= 0)
                .min(Comparator.comparing(known -> slips.apply(key, known)))
                .map(NAMES::get);
    }

    private static String keyOf(String name) {
        return FILLER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
