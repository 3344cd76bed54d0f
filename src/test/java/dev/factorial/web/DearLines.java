package dev.factorial.web;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions that are short to write and slow to plan. */
final class DearLines {
    /** A thousand parts near 10^95, in as few characters as fit a request. */
    static final String MULTINOMIAL = IntStream.range(0, 1000)
            .mapToObj(part -> (100 + part) + "e93")
            .collect(Collectors.joining(",", "/multinomial/", ""));

    private DearLines() {}

    static boolean anyThreadPlans() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().equals(BatchReader.class.getName()));
    }
}
