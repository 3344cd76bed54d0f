package dev.factorial.formula;

import dev.factorial.formula.syntax.Reading;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.View;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What must hold of any text as a formula. It is a target of bench/fuzz too. */
public final class FormulaFuzz {
    private static final double MAX_COST_THAT_IS_RUN = 5e6;

    private FormulaFuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        isRead(new String(bytes, StandardCharsets.UTF_8));
    }

    /** A tree reads back from its text, and is priced or refused. Nothing but those two refusals is thrown. */
    static boolean isRead(String text) {
        Reading reading;
        try {
            reading = Reading.ofEither(text, text.replace('+', ' '), "k");
        } catch (Unreadable unreadable) {
            require(unreadable.position() >= 1 && unreadable.position() <= text.length() + 1, "no such position", text);
            return false;
        }
        require(
                Reading.again(reading.tree().text(), "k").tree().equals(reading.tree()),
                "it reads back otherwise",
                text);
        require(
                !reading.mathml()
                        .replaceAll("</?m[a-z]+( [a-z]+=\"[\\w:/.]+\")*>", "")
                        .matches("(?s).*[<>&\"].*"),
                "markup",
                text);
        View[] views = {View.VALUE, View.VALUE, View.VALUE, View.SUMMARY, View.REMAINDER, View.EXPONENT};
        int choice = Math.floorMod(text.hashCode(), views.length);
        Inquiry inquiry =
                new Inquiry(reading, Map.of('k', BigInteger.TWO), views[choice], BigInteger.TEN, choice == 0 ? 12 : 0);
        try {
            Answering.planned(
                    inquiry,
                    (solution, workspace) ->
                            solution.cost() <= MAX_COST_THAT_IS_RUN ? Answering.run(solution, workspace) : null);
        } catch (Unanswerable | Unreadable refused) {
            require(refused.getMessage().length() < 1000, "a long refusal", text);
        }
        return true;
    }

    private static void require(boolean law, String otherwise, String text) {
        if (!law) {
            throw new AssertionError(otherwise + ": " + text);
        }
    }
}
