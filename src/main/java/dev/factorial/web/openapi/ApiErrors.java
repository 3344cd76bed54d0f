package dev.factorial.web.openapi;

import static dev.factorial.web.problem.ProblemType.CHECK_FAILED;
import static dev.factorial.web.problem.ProblemType.DEADLINE_EXCEEDED;
import static dev.factorial.web.problem.ProblemType.N_TOO_LARGE;
import static dev.factorial.web.problem.ProblemType.RATE_LIMITED;

import dev.factorial.function.Argument;
import dev.factorial.service.Refusal;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.math.BigInteger;
import java.util.stream.Stream;

/** The error answers in the API's description, each with an example of its own. */
final class ApiErrors {
    private ApiErrors() {}

    static void addTo(Components components) {
        Problem invalid = Problem.invalidArgument(Argument.N, "-1", "n must not be negative.");
        Problem notAcceptable = Problem.of(406, "The Accept header allows neither text/plain nor application/json.");
        Problem otherTag = Problem.of(412, "If-Match does not name this answer's ETag.");
        Problem pastTheEnd = Problem.of(416, "The range is past the end. The body has bytes 0 to 33.");
        Problem tooLarge = Problem.of(N_TOO_LARGE, "n is above 100,000,000, the setting factorial.max-n.")
                .withLimit(BigInteger.valueOf(100_000_000));
        Problem limited = Problem.of(RATE_LIMITED, "One address may send 10,000 requests in 10 seconds.");
        Problem failed = Problem.of(CHECK_FAILED, "The computed value failed its check, so it is not served.");
        Problem busy = Problem.of(Refusal.busy("This instance is shutting down."));
        Problem late = Problem.of(DEADLINE_EXCEEDED, "Waiting and computing took longer than factorial.deadline.");
        Problem tooMany = Problem.of(ProblemType.BATCH_TOO_LARGE, "A batch may have at most 200,000 lines. Split it.");
        Problem noRoute =
                Problem.of(404, "There is no such route as \"/factorail/5\".").withLine(1);
        components
                .addResponses(
                        "BatchTooLarge", error(tooMany, "`/problems/batch-too-large`: over 200,000 lines or 16 MB."))
                .addResponses(
                        "NotText",
                        error(
                                Problem.of(415, "A batch cannot be compressed. Send it as it is."),
                                "The body is compressed, or is a spreadsheet and not CSV."))
                .addResponses("NoSuchRoute", error(noRoute, "A line names no route."))
                .addResponses(
                        "Invalid",
                        error(
                                invalid,
                                "`/problems/invalid-n` or `/problems/invalid-parameter`. The detail lists what is valid."))
                .addResponses("NotAcceptable", error(notAcceptable, "`Accept` allows neither text nor JSON."))
                .addResponses("PreconditionFailed", error(otherTag, "`If-Match` names another ETag."))
                .addResponses("PastTheEnd", error(pastTheEnd, "The range starts past the end.", "Content-Range"))
                .addResponses(
                        "TooLarge",
                        error(
                                tooLarge,
                                "`/problems/n-too-large`, with a `limit`; `/problems/not-enough-memory`, naming the heap needed; or, for factors and exponents, `/problems/value-is-zero` or `/problems/not-a-product`."))
                .addResponses(
                        "RateLimited",
                        error(limited, "`/problems/rate-limited`, from the load balancer.", "Retry-After"))
                .addResponses("CheckFailed", error(failed, "`/problems/check-failed`: the value failed its check."))
                .addResponses(
                        "Busy",
                        error(
                                busy,
                                "`/problems/busy`: the instance is full or shutting down. Another replica may answer.",
                                "Retry-After"))
                .addResponses(
                        "DeadlineExceeded", error(late, "`/problems/deadline-exceeded`: `factorial.deadline` passed."));
    }

    static ApiResponse error(Problem example, String description, String... headers) {
        MediaType body =
                new MediaType().schema(new JsonSchema().$ref("Problem")).example(example.members());
        return ApiAnswers.response(description, Stream.of(headers))
                .content(new Content().addMediaType("application/problem+json", body));
    }
}
