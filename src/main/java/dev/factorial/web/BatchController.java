package dev.factorial.web;

import dev.factorial.service.FactorialService;
import dev.factorial.service.WorkPlan;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.answer.Answers;
import dev.factorial.web.answer.Planner;
import dev.factorial.web.answer.Preferences;
import dev.factorial.web.problem.Problem;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BatchController {
    private final FactorialService service;
    private final Answers answers;
    private final Planner planner;

    BatchController(FactorialService service, Answers answers, Planner planner) {
        this.service = service;
        this.answers = answers;
        this.planner = planner;
    }

    @PostMapping("/batch")
    @Operation(
            operationId = "batch",
            tags = "batch",
            summary = "Many values, summaries, remainders and exponents in one request",
            description =
                    "One route or formula on each line, in the first column of a CSV file, or in a JSON array; one answer for each, in order. The file may also be the one field of a `multipart/form-data` body. `?mod={m}`, `?base={base}` and `?digits=N` apply to every line. At most 200,000 lines and 16 MB. It is all or nothing: a problem names its `line`. It changes nothing, so it can be retried.",
            parameters = @Parameter(ref = "format"),
            requestBody = @RequestBody(ref = "Questions"))
    @ApiResponse(responseCode = "200", ref = "Answers")
    @ApiResponse(responseCode = "400", ref = "Invalid")
    @ApiResponse(responseCode = "404", ref = "NoSuchRoute")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    @ApiResponse(responseCode = "413", ref = "BatchTooLarge")
    @ApiResponse(responseCode = "415", ref = "NotText")
    @ApiResponse(responseCode = "422", ref = "TooLarge")
    @ApiResponse(responseCode = "429", ref = "RateLimited")
    @ApiResponse(responseCode = "500", ref = "CheckFailed")
    @ApiResponse(responseCode = "503", ref = "Busy")
    @ApiResponse(responseCode = "504", ref = "DeadlineExceeded")
    Answer batch(
            @Parameter(hidden = true) @RequestHeader HttpHeaders headers, QueryString query, Preferences preferences) {
        BatchReader.requireLength(headers.getContentLength());
        if (headers.getOrEmpty(HttpHeaders.CONTENT_ENCODING).stream()
                .anyMatch(coding -> !coding.equalsIgnoreCase("identity"))) {
            throw Problem.of(415, BatchFile.COMPRESSED).withHeader(HttpHeaders.ACCEPT_ENCODING, "identity");
        }
        Function<WorkPlan, Answer> toText = answers.lines(preferences, false);
        Function<WorkPlan, Answer> toJson = answers.lines(preferences, true);
        return new BatchReader(
                Objects.requireNonNullElse(headers.getFirst(HttpHeaders.CONTENT_TYPE), ""),
                new LineReader(query),
                service.batch(),
                planner,
                (plan, wasJson) -> (wasJson ? toJson : toText).apply(plan));
    }
}
