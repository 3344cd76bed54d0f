package dev.factorial.web;

import dev.factorial.service.FactorialService;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.answer.Answers;
import dev.factorial.web.answer.Preferences;
import dev.factorial.web.problem.Problem;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BatchController {
    private static final Pattern JSON = Pattern.compile("(?i)\\s*application/json\\s*(;.*)?");

    private final FactorialService service;
    private final Answers answers;

    BatchController(FactorialService service, Answers answers) {
        this.service = service;
        this.answers = answers;
    }

    @PostMapping("/batch")
    @Operation(
            operationId = "batch",
            tags = "batch",
            summary = "Many values, remainders and exponents in one request",
            description =
                    "One route on each line, or a JSON array of routes; one decimal answer for each, in order. At most 200,000 lines and 16 MB. It is all or nothing: a problem names its `line`. It changes nothing, so it can be retried.",
            parameters = @Parameter(ref = "format"),
            requestBody = @RequestBody(ref = "Questions"))
    @ApiResponse(responseCode = "200", ref = "Answers")
    @ApiResponse(responseCode = "400", ref = "Invalid")
    @ApiResponse(responseCode = "404", ref = "NoSuchRoute")
    @ApiResponse(responseCode = "406", ref = "NotAcceptable")
    @ApiResponse(responseCode = "413", ref = "BatchTooLarge")
    @ApiResponse(responseCode = "422", ref = "TooLarge")
    @ApiResponse(responseCode = "429", ref = "RateLimited")
    @ApiResponse(responseCode = "500", ref = "CheckFailed")
    @ApiResponse(responseCode = "503", ref = "Busy")
    @ApiResponse(responseCode = "504", ref = "DeadlineExceeded")
    Answer batch(
            @Parameter(hidden = true) @RequestHeader HttpHeaders headers, QueryString query, Preferences preferences) {
        ValueOptions.forbid(query);
        BatchReader.requireLength(headers.getContentLength());
        if (headers.getOrEmpty(HttpHeaders.CONTENT_ENCODING).stream()
                .anyMatch(coding -> !coding.equalsIgnoreCase("identity"))) {
            throw Problem.of(415, "A batch cannot be compressed. Send it as it is.")
                    .withHeader(HttpHeaders.ACCEPT_ENCODING, "identity");
        }
        boolean isJson = headers.getOrEmpty(HttpHeaders.CONTENT_TYPE).stream().anyMatch(JSON.asMatchPredicate());
        return new BatchReader(service.batch(), isJson, answers.lines(preferences, isJson));
    }
}
