package dev.factorial.formula.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text that is no formula, or that has two usual readings. The message is for a person. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_SUGGESTIONS = 3;

    private final int position;
    private final boolean isAmbiguous;
    private final transient List<String> suggestions;
    private final transient List<String> variables;
    private transient @Nullable Reading reading;

    Unreadable(int position, String message, boolean isAmbiguous, List<String> suggestions, List<String> variables) {
        super(message, null, false, false);
        this.position = position;
        this.isAmbiguous = isAmbiguous;
        this.suggestions =
                suggestions.stream().distinct().limit(MAX_SUGGESTIONS).toList();
        this.variables = variables;
    }

    public static Unreadable at(int position, String message, String... suggestions) {
        return new Unreadable(position, message, false, List.of(suggestions), List.of());
    }

    /** The message goes on to show the readings. */
    static Unreadable ambiguous(int position, String cause, List<String> readings) {
        String shown = " Write " + readings.get(0)
                + (readings.size() < 2 ? ", if that is meant." : " or " + readings.get(1) + ".");
        return new Unreadable(position, cause + shown, true, readings, List.of());
    }

    /** In characters, from 1. It is one past the end if something is missing there. */
    public int position() {
        return position;
    }

    /** Up to three formulas that may have been meant. */
    public List<String> suggestions() {
        return suggestions;
    }

    /** The letters that have no range. */
    public List<String> variables() {
        return variables;
    }

    /** Present if nothing is wrong with the text, but that letters have no range. */
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    Unreadable after(Reading read) {
        reading = read;
        return this;
    }

    boolean isAmbiguous() {
        return isAmbiguous;
    }

    Unreadable withSuggestions(List<String> others) {
        return others.equals(suggestions)
                ? this
                : new Unreadable(position, String.valueOf(getMessage()), isAmbiguous, others, variables);
    }
}
