package dev.factorial.web;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shapes of the JSON answers. */
final class ApiSchemas {
    /** Members that some answers lack. */
    private static final Set<String> OPTIONAL = Set.of("k", "limit");

    private static final Map<String, Object> K =
            Tree.of("type", "string", "description", "Only for a function that has a k.");

    private ApiSchemas() {}

    static Map<String, Object> tree() {
        return Tree.of(
                "Value",
                        object(
                                "n",
                                string("30"),
                                "k",
                                K,
                                "base",
                                integer(10),
                                "digitCount",
                                string("33"),
                                "value",
                                string("265252859812191058636308480000000")),
                "Summary",
                        object(
                                "n",
                                string("1000000"),
                                "k",
                                K,
                                "digitCount",
                                string("5565709"),
                                "trailingZeros",
                                string("249998"),
                                "leadingDigits",
                                described("The first 20 digits.", string("82639316883312400623")),
                                "lastNonZeroDigits",
                                described("The 20 before the trailing zeros.", string("10582561765058412544")),
                                "scientific",
                                string("8.2639316883312400623e5565708")),
                "Factors",
                        object(
                                "n",
                                string("10"),
                                "k",
                                K,
                                "factors",
                                Tree.of("type", "array", "items", object("prime", integer(2), "exponent", integer(8)))),
                "Remainder",
                        object(
                                "n",
                                string("30"),
                                "k",
                                K,
                                "modulus",
                                string("1000000007"),
                                "value",
                                string("109361473")),
                "Problem",
                        object(
                                "type",
                                described(
                                        "A path on this service, which says what it means; or `about:blank`.",
                                        string("/problems/n-too-large")),
                                "title",
                                string("n is too large"),
                                "status",
                                integer(422),
                                "detail",
                                described("The cause, and what to do.", Tree.of("type", "string")),
                                "limit",
                                described(
                                        "The bound that was passed: mostly the largest n that is accepted.",
                                        string("100000000"))));
    }

    static Map<String, Object> string(String example) {
        return Tree.of("type", "string", "examples", List.of(example));
    }

    private static Map<String, Object> integer(int example) {
        return Tree.of("type", "integer", "examples", List.of(example));
    }

    private static Map<String, Object> described(String description, Map<String, Object> schema) {
        schema.put("description", description);
        return schema;
    }

    private static Map<String, Object> object(Object... members) {
        Map<String, Object> properties = Tree.of(members);
        return Tree.of(
                "type",
                "object",
                "required",
                properties.keySet().stream()
                        .filter(name -> !OPTIONAL.contains(name))
                        .toList(),
                "properties",
                properties);
    }
}
