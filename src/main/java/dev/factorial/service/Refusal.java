package dev.factorial.service;

import dev.factorial.formula.Inquiry;
import dev.factorial.formula.Unanswerable;
import dev.factorial.formula.syntax.Reading;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a request gets no value. The message is for the user: it names the cause and what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        N_TOO_LARGE,
        NOT_ENOUGH_MEMORY,
        BUSY,
        DEADLINE_EXCEEDED,
        CHECK_FAILED,
        VALUE_IS_ZERO,
        NOT_A_PRODUCT,
        UNDEFINED,
        UNDECIDED,
        NOT_WHOLE
    }

    private final Reason reason;
    private final @Nullable String subject;
    private final @Nullable BigInteger limit;
    private transient @Nullable Reading reading;

    Refusal(Reason reason, String message) {
        this(reason, null, message, null);
    }

    Refusal(Reason reason, @Nullable String subject, String message, @Nullable BigInteger limit) {
        super(message, null, false, false);
        this.reason = reason;
        this.subject = subject;
        this.limit = limit;
    }

    static Refusal tooLarge(String subject, String message, BigInteger limit) {
        return new Refusal(Reason.N_TOO_LARGE, subject, message, limit);
    }

    static Refusal of(Unanswerable refused, Inquiry inquiry) {
        Reason reason = Reason.valueOf(refused.reason().name());
        StringBuilder message = new StringBuilder();
        inquiry.values()
                .forEach((letter, value) -> message.append("For ")
                        .append(letter)
                        .append(" = ")
                        .append(value)
                        .append(", "));
        message.append(refused.getMessage());
        return new Refusal(reason, reason == Reason.N_TOO_LARGE ? "The formula" : null, message.toString(), null)
                .about(inquiry);
    }

    Refusal about(Inquiry inquiry) {
        reading = inquiry.reading();
        return this;
    }

    /** How the formula was read, if it is about one. */
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    public static Refusal busy(String cause) {
        return new Refusal(Reason.BUSY, cause + " Try again shortly; another replica may answer.");
    }

    public Reason reason() {
        return reason;
    }

    /** What is too large, if something is: mostly an argument's name. */
    public Optional<String> subject() {
        return Optional.ofNullable(subject);
    }

    /** The bound that was passed, if something was too large: mostly the largest n that would have been accepted. */
    public Optional<BigInteger> limit() {
        return Optional.ofNullable(limit);
    }
}
