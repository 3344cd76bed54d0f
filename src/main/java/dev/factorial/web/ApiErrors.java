package dev.factorial.web;

import dev.factorial.service.Refusal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.MediaType;

/** The error answers in the API's description, each with an example of its own. */
final class ApiErrors {
    private ApiErrors() {}

    static Map<String, Object> responses() {
        Map<String, Object> tooLarge = Problem.of(
                        ProblemType.N_TOO_LARGE, "n is above 100,000,000, the setting factorial.max-n.")
                .members();
        tooLarge.put("limit", "100000000");
        return Tree.of(
                "Invalid",
                        error(
                                "`/problems/invalid-n` or `/problems/invalid-parameter`. The detail lists what is valid.",
                                Problem.invalidArgument("n", 0, "-1", "must not be negative.")
                                        .members()),
                "NotAcceptable",
                        error(
                                "`Accept` allows neither text nor JSON.",
                                Problem.of(406, "The Accept header allows neither text/plain nor application/json.")
                                        .members()),
                "PreconditionFailed",
                        error(
                                "`If-Match` names another ETag.",
                                Problem.of(412, "If-Match does not name this answer's ETag.")
                                        .members()),
                "PastTheEnd",
                        error(
                                "The range starts past the end.",
                                Problem.of(416, "The range is past the end. The body has bytes 0 to 33.")
                                        .members(),
                                "Content-Range"),
                "TooLarge",
                        error(
                                "`/problems/n-too-large`, with a `limit`; `/problems/not-enough-memory`, naming the heap needed; or, for factors, `/problems/value-is-zero`.",
                                tooLarge),
                "RateLimited",
                        error(
                                "`/problems/rate-limited`, from the load balancer.",
                                Problem.of(
                                                ProblemType.RATE_LIMITED,
                                                "One address may send 10,000 requests in 10 seconds.")
                                        .members(),
                                "Retry-After"),
                "CheckFailed",
                        error(
                                "`/problems/check-failed`: the value failed its check.",
                                Problem.of(
                                                ProblemType.CHECK_FAILED,
                                                "The computed value failed its check, so it is not served.")
                                        .members()),
                "Busy",
                        error(
                                "`/problems/busy`: the instance is full or shutting down. Another replica may answer.",
                                Problem.of(Refusal.busy("This instance is shutting down."))
                                        .members(),
                                "Retry-After"),
                "DeadlineExceeded",
                        error(
                                "`/problems/deadline-exceeded`: `factorial.deadline` passed.",
                                Problem.of(
                                                ProblemType.DEADLINE_EXCEEDED,
                                                "Waiting and computing took longer than factorial.deadline.")
                                        .members()));
    }

    private static Map<String, Object> error(String description, Map<String, Object> example, String... headers) {
        Map<String, Object> content = Tree.of("schema", Tree.reference("schemas", "Problem"), "example", example);
        Map<String, Object> error = Tree.of(
                "description", description, "content", Tree.of(MediaType.APPLICATION_PROBLEM_JSON_VALUE, content));
        if (headers.length > 0) {
            error.put(
                    "headers",
                    Stream.of(headers)
                            .collect(Collectors.toMap(name -> name, name -> Tree.reference("headers", name))));
        }
        return error;
    }
}
