package dev.factorial.web.input;

/** Text that is not clearly a whole number. The message names the cause, never quotes the text, and lacks its subject. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Cause {
        NEGATIVE("must not be negative."),
        FRACTION("must be a whole number, not a fraction."),
        DOT_IN_DOUBT("is ambiguous, as its dot could be a decimal point or group thousands."),
        COMMA_IN_DOUBT("is ambiguous, as its comma could be a decimal comma or a grouping mark."),
        ZERO_TO_THE_ZERO("is ambiguous, as zero to the power zero has no agreed value."),
        GROUPING("has malformed grouping, which takes one kind of separator and groups of three, or Indian groups."),
        SUFFIX("has a suffix, which may mean 1000 or 1024, or worse. Write an exponent instead."),
        FUNCTION_SIGN("ends in a function's sign. Write the number without the ! or #."),
        MIXED_SCRIPTS("has digits of different scripts."),
        TOWER("is a tower of powers. Write one power at most."),
        SUM_WITHOUT_POWER("is a sum or a difference, which may only follow a power or an exponent, as in 1e9+7."),
        ADDEND("may add or subtract only one whole number in plain digits, as in 1e9+7."),
        RANGE("is a range, but a route takes one number."),
        FORMULA("is not a number but a formula, which a route does not take."),
        EMPTY("is empty."),
        LEADING_ZERO(
                "is ambiguous, as its leading zero suggests a group of digits, but in a list a comma always separates."),
        NOT_A_NUMBER("is not a number in decimal notation.");

        private final String predicate;

        Cause(String predicate) {
            this.predicate = predicate;
        }
    }

    private final Cause kind;

    Rejected(Cause cause) {
        super(cause.predicate, null, false, false);
        this.kind = cause;
    }

    Cause kind() {
        return kind;
    }

    /** Whether the text is a range, or arithmetic beyond what a number may hold. */
    public boolean suitsAFormula() {
        return kind == Cause.RANGE || kind == Cause.FORMULA || kind == Cause.TOWER || kind == Cause.ADDEND;
    }
}
