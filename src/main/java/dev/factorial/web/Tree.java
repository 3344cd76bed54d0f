package dev.factorial.web;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds the JSON that describes the service, with its members in order. */
final class Tree {
    private Tree() {}

    /** Names and values, in turn. */
    static Map<String, Object> of(Object... members) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            tree.put((String) members[i], members[i + 1]);
        }
        return tree;
    }

    static Map<String, Object> reference(String kind, String name) {
        return of("$ref", "#/components/" + kind + "/" + name);
    }
}
