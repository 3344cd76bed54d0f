package dev.factorial.web;

import dev.factorial.formula.Inquiry;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.View;
import dev.factorial.service.Batch;
import dev.factorial.service.BatchLine;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Refusal;
import dev.factorial.service.Turn;
import dev.factorial.web.FormulaQuery.Rows;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.answer.FormulaAnswers;
import dev.factorial.web.answer.Planner;
import dev.factorial.web.answer.Preferences;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(FormulaQuery.PATH)
@ApiResponse(responseCode = "304", ref = "NotModified")
@ApiResponse(responseCode = "400", ref = "InvalidFormula")
@ApiResponse(responseCode = "412", ref = "PreconditionFailed")
@ApiResponse(responseCode = "422", ref = "Unanswerable")
@ApiResponse(responseCode = "429", ref = "RateLimited")
@ApiResponse(responseCode = "500", ref = "CheckFailed")
@ApiResponse(responseCode = "503", ref = "Busy")
@ApiResponse(responseCode = "504", ref = "DeadlineExceeded")
class FormulaController {
    private final FactorialService service;
    private final FormulaAnswers answers;
    private final Planner planner;

    FormulaController(FactorialService service, FormulaAnswers answers, Planner planner) {
        this.service = service;
        this.answers = answers;
        this.planner = planner;
    }

    @GetMapping
    @Operation(
            operationId = "formula",
            tags = "formula",
            summary = "A formula's value: exact where that is possible, and otherwise with every digit certain",
            description =
                    "A whole number has all its digits, a fraction is `p/q` in lowest terms, and anything else has 20 significant digits. With `for`, the answer is a table: a line or a JSON string for each value of the letter, or with `format=csv` two columns. HEAD works too.",
            parameters = {
                @Parameter(ref = "q"),
                @Parameter(ref = "digits"),
                @Parameter(ref = "for"),
                @Parameter(ref = "base"),
                @Parameter(ref = "download"),
                @Parameter(ref = "tableFormat"),
                @Parameter(ref = "Range"),
                @Parameter(ref = "If-Range")
            })
    @ApiResponse(responseCode = "200", ref = "FormulaValue")
    @ApiResponse(responseCode = "206", ref = "PartOfValue")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    @ApiResponse(responseCode = "413", ref = "BatchTooLarge")
    @ApiResponse(responseCode = "416", ref = "PastTheEnd")
    Answer value(FormulaQuery formula, Preferences preferences) {
        return answer(formula, preferences);
    }

    @GetMapping("/summary")
    @Operation(
            operationId = "formulaSummary",
            tags = "formula",
            summary = "The length and both ends of a formula's value, which must be whole",
            description =
                    "It is found without the value where that is possible. It is JSON whatever the `Accept` header.",
            parameters = @Parameter(ref = "wholeQ"))
    @ApiResponse(responseCode = "200", ref = "FormulaSummary")
    Answer summary(FormulaQuery formula, Preferences preferences) {
        return answer(formula, preferences);
    }

    @GetMapping("/factors")
    @Operation(
            operationId = "formulaFactors",
            tags = "formula",
            summary = "The prime factorisation of a formula's value",
            description =
                    "A denominator's primes have negative exponents. A sum is factored if that takes only seconds.",
            parameters = {@Parameter(ref = "wholeQ"), @Parameter(ref = "format")})
    @ApiResponse(responseCode = "200", ref = "FormulaFactors")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    Answer factors(FormulaQuery formula, Preferences preferences) {
        return answer(formula, preferences);
    }

    @GetMapping("/mod/{m}")
    @Operation(
            operationId = "formulaRemainder",
            tags = "formula",
            summary = "A formula's remainder modulo m",
            description = "From 0 to m − 1. A quotient uses the inverse of its denominator.",
            parameters = {@Parameter(ref = "m"), @Parameter(ref = "wholeQ"), @Parameter(ref = "format")})
    @ApiResponse(responseCode = "200", ref = "FormulaRemainder")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    Answer remainder(FormulaQuery formula, Preferences preferences) {
        return answer(formula, preferences);
    }

    @GetMapping("/exponent/{b}")
    @Operation(
            operationId = "formulaExponent",
            tags = "formula",
            summary = "The largest e for which b^e divides a formula's value",
            description = "For a fraction it may be negative.",
            parameters = {@Parameter(ref = "b"), @Parameter(ref = "wholeQ"), @Parameter(ref = "format")})
    @ApiResponse(responseCode = "200", ref = "FormulaExponent")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    Answer exponent(FormulaQuery formula, Preferences preferences) {
        return answer(formula, preferences);
    }

    private Answer answer(FormulaQuery formula, Preferences client) {
        boolean isDownload = formula.options().view() == View.VALUE
                && formula.options().ofValue(false).isDownload();
        Optional<Rows> rows = formula.rows();
        if (rows.isPresent()) {
            return planner.inSteps(new Tabulation(formula, rows.get(), isDownload, client));
        }
        if (client.formats().contains("csv")) {
            throw Problem.of(
                    ProblemType.INVALID_PARAMETER, "format=csv is for a table. Add a range, as in for=k=0..10.");
        }
        return planner.answer(turn -> {
            turn.allow(FormulaQuery.costOfReading(formula.encoded()));
            try {
                return answers.answer(formula.inquiry(""), Map.of(), isDownload, client, turn);
            } catch (Unreadable unreadable) {
                throw Problem.of(unreadable);
            }
        });
    }

    /** Plans a table as a batch, some rows in each turn. */
    private final class Tabulation implements Function<Turn, Optional<Answer>> {
        private final FormulaQuery formula;
        private final Rows rows;
        private final boolean isDownload;
        private final Preferences client;
        private final Batch batch = service.batch();
        private @Nullable Inquiry inquiry;
        private int added;

        Tabulation(FormulaQuery formula, Rows rows, boolean isDownload, Preferences client) {
            this.formula = formula;
            this.rows = rows;
            this.isDownload = isDownload;
            this.client = client;
        }

        @Override
        public Optional<Answer> apply(Turn turn) {
            if (inquiry == null) {
                turn.allow(FormulaQuery.costOfReading(formula.encoded()));
                inquiry = formula.inquiry(String.valueOf(rows.letter()));
            }
            FormulaAnswers.Table table = answers.table(inquiry, rows.toString(), isDownload, client);
            Optional<Answer> notModified = table.notModified();
            if (notModified.isPresent()) {
                return notModified;
            }
            if (table.isCsv() && batch.size() == 0) {
                batch.add(new BatchLine.Known(rows.letter() + ",value"), turn);
            }
            while (added < rows.count()) {
                BigInteger value = rows.first().add(BigInteger.valueOf(added));
                try {
                    batch.add(
                            new BatchLine.OfFormula(
                                    table.isCsv() ? value + "," : "", inquiry.with(rows.letter(), value)),
                            turn);
                } catch (Refusal refusal) {
                    throw Problem.of(refusal).withLine(added + 1);
                } catch (Unreadable unreadable) {
                    throw Problem.of(unreadable).withLine(added + 1);
                }
                if (++added < rows.count() && turn.isOver()) {
                    return Optional.empty();
                }
            }
            return Optional.of(table.answer(batch.plan()));
        }
    }
}
