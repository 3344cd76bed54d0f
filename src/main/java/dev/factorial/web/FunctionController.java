package dev.factorial.web;

import dev.factorial.formula.Inquiry;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.Expression;
import dev.factorial.service.FactorialService;
import dev.factorial.service.ValueJob;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.answer.Answers;
import dev.factorial.web.answer.FormulaAnswers;
import dev.factorial.web.answer.Planner;
import dev.factorial.web.answer.Preferences;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.math.BigInteger;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;

/** The routes of every function. {@code FunctionOperations} fills in the braces in their descriptions. */
@RestController
@RequestMapping({
    "/factorial/{n}",
    "/swing/{n}",
    "/binomial/{n}/{k}",
    "/permutations/{n}/{k}",
    "/catalan/{n}",
    "/double-factorial/{n}",
    "/multifactorial/{n}/{k}",
    "/primorial/{n}",
    "/rising-factorial/{n}/{k}",
    "/multinomial/{k}",
    "/subfactorial/{n}",
    "/superfactorial/{n}"
})
@ApiResponse(responseCode = "304", ref = "NotModified")
@ApiResponse(responseCode = "400", ref = "Invalid")
@ApiResponse(responseCode = "412", ref = "PreconditionFailed")
@ApiResponse(responseCode = "422", ref = "TooLarge")
@ApiResponse(responseCode = "429", ref = "RateLimited")
@ApiResponse(responseCode = "503", ref = "Busy")
@ApiResponse(responseCode = "504", ref = "DeadlineExceeded")
class FunctionController {
    private final FactorialService service;
    private final Answers answers;
    private final FormulaAnswers formulas;
    private final Planner planner;

    FunctionController(FactorialService service, Answers answers, FormulaAnswers formulas, Planner planner) {
        this.formulas = formulas;
        this.service = service;
        this.answers = answers;
        this.planner = planner;
    }

    @GetMapping
    @Operation(
            summary = "Every digit of {value}",
            description =
                    "Text is the digits and one newline; JSON is sent to a client that prefers it. A body above 64 KiB is chunked, and one that fails midway is cut. In a browser, read a value of many megabytes with `Range`. `?mod={m}` is the same as `/mod/{m}`, and `?digits=N` rounds to N significant digits, for any n that has a summary. {limits}",
            parameters = {
                @Parameter(ref = "base"),
                @Parameter(ref = "algorithm"),
                @Parameter(ref = "Range"),
                @Parameter(ref = "If-Range")
            })
    @ApiResponse(responseCode = "200", ref = "Value")
    @ApiResponse(responseCode = "206", ref = "PartOfValue")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    @ApiResponse(responseCode = "416", ref = "PastTheEnd")
    @ApiResponse(responseCode = "500", ref = "CheckFailed")
    Answer value(Arguments arguments, Preferences preferences) {
        return answer(arguments, preferences);
    }

    @RequestMapping(method = RequestMethod.HEAD)
    @Operation(
            summary = "The length of {value}",
            description = "{cost}",
            parameters = {@Parameter(ref = "base"), @Parameter(ref = "algorithm")})
    @ApiResponse(responseCode = "200", ref = "ValueHead")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    Answer head(Arguments arguments, Preferences preferences) {
        return answer(arguments, preferences);
    }

    @GetMapping("/summary")
    @Operation(
            summary = "Exact facts about {value}, for n up to {reach}",
            description =
                    "Decimal, and JSON whatever the `Accept` header. Digits are cut, never rounded. HEAD works too. {cost}")
    @ApiResponse(responseCode = "200", ref = "Summary")
    Answer summary(Arguments arguments, Preferences preferences) {
        return answer(arguments, preferences);
    }

    @GetMapping("/factors")
    @Operation(
            summary = "The prime factorisation of {value}",
            description =
                    "Streamed in rising order, for n up to `factorial.max-n`, and beyond if the value's terms can be factored in seconds. A negative value's first factor is -1. HEAD works too.")
    @ApiResponse(responseCode = "200", ref = "Factors")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    Answer factors(Arguments arguments, Preferences preferences) {
        return answer(arguments, preferences);
    }

    @GetMapping("/mod/{m}")
    @Operation(
            summary = "{value} modulo m, for n up to {reach}",
            description =
                    "Decimal, from 0 to m − 1. The value is never formed. It is always answered if the value has at most `factorial.max-n` terms. For an m up to 10^18, it is also if the value has at most 2·10^9 terms, or m is at most that, or, given the heap, if it is a quotient of factorials, n is at most 10^13 and m has no repeated prime factor above 10^6. Otherwise it is answered if it takes only seconds. HEAD works too.",
            parameters = {@Parameter(ref = "m")})
    @ApiResponse(responseCode = "200", ref = "Remainder")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    @ApiResponse(responseCode = "500", ref = "CheckFailed")
    Answer remainder(Arguments arguments, Preferences preferences) {
        return answer(arguments, preferences);
    }

    @GetMapping("/exponent/{b}")
    @Operation(
            summary = "The largest e for which b^e divides {value}, for n up to {reach}",
            description =
                    "That is a prime's exponent, and also the number of trailing zeros in base b. The value is never formed. HEAD works too.",
            parameters = {@Parameter(ref = "b")})
    @ApiResponse(responseCode = "200", ref = "Exponent")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    Answer exponent(Arguments arguments, Preferences preferences) {
        return answer(arguments, preferences);
    }

    /** The parameters have a say in the view, so every route comes here. */
    private Answer answer(Arguments arguments, Preferences client) {
        return planner.answer(turn -> {
            turn.allow(arguments.costOfReading());
            Expression expression = arguments.expression();
            ViewOptions asked = arguments.options();
            return switch (asked.view()) {
                case VALUE -> {
                    ValueOptions options = asked.ofValue(expression.function().hasAlgorithms());
                    if (asked.digits() > 0) {
                        service.admitSummary(expression);
                        Inquiry rounded = FormulaQuery.inquiry(Reading.of(expression), asked);
                        yield formulas.answer(rounded, expression.namedArguments(), options.isDownload(), client, turn);
                    }
                    ValueJob job = new ValueJob(expression, options.base(), options.algorithm());
                    yield answers.value(job, options.isDownload(), client, turn);
                }
                case SUMMARY -> {
                    service.admitSummary(expression, turn);
                    yield answers.summary(expression, client);
                }
                case FACTORS -> answers.factors(expression, service.factors(expression), client);
                case REMAINDER -> answers.remainder(expression, asked.operand(), client, turn);
                case EXPONENT -> {
                    BigInteger b = asked.operand();
                    yield answers.exponent(expression, b, service.exponent(expression, b, turn), client);
                }
            };
        });
    }
}
