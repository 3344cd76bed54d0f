package dev.factorial.formula;

import dev.factorial.formula.syntax.Node;

/** Why a formula that was read gets no answer. The message is for the user, and names the part that is the cause. */
public final class Unanswerable extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_NAMED_CHARACTERS = 80;

    public enum Cause {
        UNDEFINED,
        UNDECIDED,
        N_TOO_LARGE,
        NOT_WHOLE,
        NOT_A_PRODUCT,
        VALUE_IS_ZERO
    }

    private final Cause reason;

    Unanswerable(Cause reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    static Unanswerable undefined(Node part, String why) {
        return new Unanswerable(Cause.UNDEFINED, name(part) + " is not defined: " + why + ".");
    }

    static Unanswerable tooLarge(Node part, String why) {
        return new Unanswerable(Cause.N_TOO_LARGE, name(part) + " is too large: " + why + ".");
    }

    static String name(Node part) {
        String text = part.text();
        return text.length() > MAX_NAMED_CHARACTERS ? text.substring(0, MAX_NAMED_CHARACTERS) + "…" : text;
    }

    public Cause reason() {
        return reason;
    }

    boolean isTooLarge() {
        return reason == Cause.N_TOO_LARGE;
    }

    Unanswerable followedBy(String sentences) {
        return new Unanswerable(reason, getMessage() + sentences);
    }
}
