package dev.factorial.web;

import dev.factorial.formula.Inquiry;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.Argument;
import dev.factorial.function.View;
import dev.factorial.summary.Summary;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a request to {@code /formula} asks, for a request of its own and for a line of a batch alike. */
record FormulaQuery(ViewOptions options, QueryString query) {
    static final String PATH = "/formula";

    /** In the units of a plan's cost. A text may be read up to ten times, if it has two readings. */
    private static final double COST_OF_A_CHARACTER = 4000;

    private static final Pattern RANGE = Pattern.compile("\\s*(.)\\s*=(.+?)\\.\\.([^.].*)");

    /** The values of a table's letter. */
    record Rows(char letter, BigInteger first, int count) {}

    /** @param lastSegment decoded; the operand, if the view has one */
    static FormulaQuery of(View viewInPath, String lastSegment, boolean hasSemicolon, QueryString query) {
        if (hasSemicolon) {
            throw Problem.of(ProblemType.INVALID_N, "The path must not contain a semicolon.");
        }
        return new FormulaQuery(new ViewOptions(viewInPath, lastSegment, query, FormulaQuery::operand), query);
    }

    private static BigInteger operand(Argument argument, String text) {
        try {
            BigInteger number = NumberReader.readSigned(text);
            if (!argument.takes(number)) {
                throw Problem.invalidArgument(argument, text, argument.name() + " is too small.");
            }
            return number;
        } catch (Rejected rejected) {
            throw Problem.invalidArgument(argument, text, argument.name() + " " + rejected.getMessage());
        }
    }

    static double costOfReading(String text) {
        return COST_OF_A_CHARACTER * Math.min(text.length(), Reading.MAX_LENGTH);
    }

    /** As it was sent. */
    String encoded() {
        return query.singleEncoded("q")
                .orElseThrow(() -> Problem.of(
                        Unreadable.at(1, "The formula is missing. Give it as q, as in /formula?q=100!/98!")));
    }

    /** @param letters those that a table gives values */
    Inquiry inquiry(String letters) {
        String encoded = encoded();
        try {
            return inquiry(
                    Reading.ofEither(
                            QueryString.leniently(encoded.replace("+", "%2B")),
                            QueryString.leniently(encoded),
                            letters),
                    options);
        } catch (Unreadable unreadable) {
            throw Problem.of(unreadable);
        }
    }

    static Inquiry inquiry(Reading reading, ViewOptions options) {
        View view = options.view();
        BigInteger operand = view.operand().isPresent()
                ? options.operand()
                : BigInteger.valueOf(view == View.VALUE ? options.ofValue(true).base() : 10);
        return new Inquiry(reading, Map.of(), view, operand, options.digits());
    }

    Optional<Rows> rows() {
        return query.singleEncoded("for").map(encoded -> {
            Matcher range = RANGE.matcher(QueryString.decodedWithPluses(encoded));
            if (!range.matches() || !Reading.isVariable(range.group(1))) {
                throw invalidRange(encoded);
            }
            if (options.view() == View.FACTORS || options.view() == View.SUMMARY) {
                throw Problem.of(
                        ProblemType.INVALID_PARAMETER, "A table has values, remainders or exponents. Leave out for.");
            }
            try {
                BigInteger first = end(range.group(2));
                BigInteger count =
                        end(range.group(3)).subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
                if (count.compareTo(BigInteger.valueOf(BatchReader.MAX_LINES)) > 0) {
                    throw Problem.of(
                                    ProblemType.BATCH_TOO_LARGE,
                                    "A table may have at most 200,000 rows. Split its range.")
                            .withLimit(BigInteger.valueOf(BatchReader.MAX_LINES));
                }
                return new Rows(range.group(1).charAt(0), first, count.intValue());
            } catch (Rejected rejected) {
                throw invalidRange(encoded);
            }
        });
    }

    private static BigInteger end(String text) {
        BigInteger end = NumberReader.readSigned(text);
        if (end.abs().compareTo(Summary.MAX_N) > 0) {
            throw Problem.invalidParameter("for", "a range whose ends are at most 10^100", text);
        }
        return end;
    }

    private static Problem invalidRange(String encoded) {
        return Problem.invalidParameter(
                "for",
                "one letter other than e and a range of whole numbers, as in k=0..10",
                QueryString.decodedWithPluses(encoded));
    }
}
