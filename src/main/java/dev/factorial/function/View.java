package dev.factorial.function;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The table of what a function offers: its value, and the routes below that. The paths themselves stand on the
 * controller's methods, and a test holds the two together.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum View {
    VALUE("", null, false),
    SUMMARY("summary", null, false),
    FACTORS("factors", null, true),
    REMAINDER("mod", Argument.MODULUS, false),
    EXPONENT("exponent", Argument.BASE, true);

    private static final List<View> ALL = List.of(values());

    private final String segment;
    private final @Nullable Argument operand;
    private final boolean needsProduct;

    View(String segment, @Nullable Argument operand, boolean needsProduct) {
        this.segment = segment;
        this.operand = operand;
        this.needsProduct = needsProduct;
    }

    /** The view that this segment of a path names, which is never the value. */
    public static Optional<View> named(String segment) {
        for (View view : ALL) {
            if (view != VALUE && view.segment.equals(segment)) {
                return Optional.of(view);
            }
        }
        return Optional.empty();
    }

    /** The view that these segments ask for, when they follow a function's arguments. */
    public static Optional<View> after(List<String> segments) {
        return segments.isEmpty()
                ? Optional.of(VALUE)
                : named(segments.get(0)).filter(view -> segments.size() == (view.operand == null ? 1 : 2));
    }

    /** Its name in a path; empty for the value. */
    public String segment() {
        return segment;
    }

    /** The number that follows its name, if it takes one. */
    public Optional<Argument> operand() {
        return Optional.ofNullable(operand);
    }

    public boolean isOfferedBy(MathFunction function) {
        return !needsProduct || function.isProduct();
    }

    /** Such as {@code /binomial/{n}/{k}/mod/{m}}. */
    public String route(MathFunction function) {
        return function.route()
                + (this == VALUE ? "" : "/" + segment)
                + (operand == null ? "" : "/{" + operand.name() + "}");
    }
}
