package dev.factorial.testing;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.util.stream.Collectors;

/** Arguments for tests that go through the table of functions. */
public final class Examples {
    private Examples() {}

    /**
     * The function at n, and at k if it has one. A list is n, k and k/2. A superfactorial's n is lowered, so that its value
     * is no longer than n!.
     */
    public static Expression of(MathFunction function, long n, long k) {
        if (function.takesList()) {
            return function.of(n, k, k / 2);
        }
        if (function == MathFunction.SUPERFACTORIAL) {
            return function.of(Math.min(n, 40 + (long) Math.sqrt((double) n)));
        }
        return function.arguments().size() == 1 ? function.of(n) : function.of(n, k);
    }

    /** The least k that the function takes beside any n. */
    public static int leastK(MathFunction function) {
        return function == MathFunction.MULTIFACTORIAL ? 1 : 0;
    }

    public static String path(Expression expression) {
        String root = "/" + expression.function().label() + "/";
        return expression.arguments().stream()
                .map(BigInteger::toString)
                .collect(Collectors.joining(expression.function().takesList() ? "," : "/", root, ""));
    }
}
