package dev.factorial.formula.syntax;

import dev.factorial.formula.syntax.Node.Operation;
import dev.factorial.function.FunctionNames;
import dev.factorial.function.MathFunction;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** The words of a formula, and which of them a misspelt one may mean. Letter case does not matter. */
final class Names {
    private static final Map<String, Operation> OPERATIONS = new HashMap<>(Map.of("ceiling", Operation.CEIL));
    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

    static {
        for (Operation operation : Operation.values()) {
            OPERATIONS.put(operation.label(), operation);
        }
    }

    private Names() {}

    static @Nullable MathFunction function(String name) {
        return FunctionNames.called(name).orElse(null);
    }

    static @Nullable Operation operation(String name) {
        return name.equals("Γ") ? Operation.GAMMA : OPERATIONS.get(name.toLowerCase(Locale.ROOT));
    }

    /** The name in its notation, such as C, if that reads back. Otherwise its label. */
    static String printed(MathFunction function) {
        String name =
                function.notation().substring(0, Math.max(0, function.notation().indexOf('(')));
        return function(name) == function ? name : function.label();
    }

    static Optional<String> nearest(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return FunctionNames.nearest(word)
                .map(function -> function == MathFunction.BINOMIAL ? "choose" : function.label())
                .or(() -> Stream.concat(OPERATIONS.keySet().stream().sorted(), Stream.of("sum", "prod", "mod"))
                        .filter(name -> lower.length() > 2 && ONE_SLIP.apply(lower, name) >= 0)
                        .findFirst());
    }
}
