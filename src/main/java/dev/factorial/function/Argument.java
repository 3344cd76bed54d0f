package dev.factorial.function;

import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * What one segment of a route takes: a whole number, or a list of them.
 *
 * @param least the least number that it takes; empty if it takes any negative one
 */
public record Argument(String name, OptionalInt least, boolean isList) {
    /** The most numbers in a list. */
    public static final int MAX_PARTS = 1000;

    public static final Argument N = from("n", 0);
    public static final Argument K = from("k", 0);
    public static final Argument MODULUS = from("m", 1);

    /** The base of an exponent. */
    public static final Argument BASE = from("b", 2);

    static Argument from(String name, int least) {
        return new Argument(name, OptionalInt.of(least), false);
    }

    Argument signed() {
        return new Argument(name, OptionalInt.empty(), isList);
    }

    Argument list() {
        return new Argument(name, least, true);
    }

    public boolean takes(BigInteger number) {
        return least.isEmpty() || number.compareTo(BigInteger.valueOf(least.getAsInt())) >= 0;
    }

    /** What it takes, in words, such as "a whole number from 0 up". */
    public String description() {
        String range = least.isPresent() ? " from " + least.getAsInt() + " up" : "";
        return isList
                ? String.format(Locale.ROOT, "1 to %,d whole numbers%s, separated by commas", MAX_PARTS, range)
                : "a whole number" + range;
    }
}
