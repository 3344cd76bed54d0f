package dev.factorial.web.problem;

import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.Reply;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** The kinds of problem that have a type of their own, each with what its page says. */
public enum ProblemType {
    INVALID_N(400, "Invalid n", """
            An argument in the path (n, k, m or b) is missing, or is not clearly a whole number in its range.
            The problem's detail names the argument and the cause.
            Write it in plain digits, as 1000000, or with an exponent, as 1e6.
            """),
    INVALID_PARAMETER(400, "Invalid parameter", """
            A query parameter has a value that it does not take, or does not belong to this route.
            Use one of the values that the problem's detail lists, or leave the parameter out.
            """),
    INVALID_FORMULA(400, "Invalid formula", """
            The formula cannot be read, or has two usual readings. The problem's "position" counts characters from 1.
            Its "suggestions" are formulas that may have been meant, and its "variables" the letters that have no range.
            """),
    BATCH_TOO_LARGE(413, "The batch is too large", """
            A batch may have at most 200,000 lines and 16 MB. None of this one was computed.
            Split it, for example with "split -l 200000", and send each part.
            """),
    N_TOO_LARGE(422, "n is too large", """
            An argument, or the value that it makes, is beyond what this service does. Trying again will not help.
            The problem's title names it, its detail names the limit, and its "limit" member gives it as a number.
            Ask for less. A value's /summary and its /mod/{m} mostly reach much further.
            """),
    NOT_ENOUGH_MEMORY(422, "Not enough memory", """
            The value, or the work for a remainder, can never fit this instance's heap, however idle it is.
            Start the service with the -Xmx that the problem's detail names, or ask for less.
            """),
    VALUE_IS_ZERO(422, "The value is zero", """
            The value is 0, as it is when k is above n, and 0 has no prime factorisation and no exponents.
            Its digits, its summary and its remainders can still be had.
            """),
    NOT_A_PRODUCT(422, "The value is not a product", """
            The function is a sum, as the subfactorial is, so its prime factors do not follow from its arguments.
            Its digits, its summary and its remainders can still be had. A remainder of 0 shows that m divides it.
            """),
    UNDEFINED(422, "The formula is not defined", """
            A part of the formula has no value: a division by zero, a pole such as (-3)!, the logarithm of a negative
            number, or a denominator that has no inverse modulo m. The problem's detail names the part.
            """),
    UNDECIDED(422, "A digit is in doubt", """
            No digit is sent unless it is certain. The precision was raised to its limit, and the value may still be
            exactly 0, or exactly where the rounding changes. The problem's detail gives an interval that holds it.
            """),
    NOT_WHOLE(422, "The value is not a whole number", """
            Only a whole number has a summary, or digits in another base. Ask for the value itself, for its first
            digits with digits=20, or for its floor.
            """),
    RATE_LIMITED(429, "Too many requests", """
            The load balancer has had too many requests from your address.
            Wait as many seconds as the Retry-After header says, then send fewer.
            """),
    CHECK_FAILED(500, "Check failed", """
            Every value is checked before it is sent. This one failed, so none of it was sent or kept.
            Try again. If it fails again, please report it: the machine or this service has a fault.
            """),
    BUSY(503, "Busy", """
            The instance is full, or is stopping. Nothing is wrong with the request.
            Wait as many seconds as the Retry-After header says, and send it again. Another replica may answer.
            """),
    DEADLINE_EXCEEDED(504, "Deadline exceeded", """
            Waiting and computing took longer than the setting factorial.deadline allows.
            Ask for less, try when the service is less busy, or raise the setting.
            """);

    final int status;
    final String title;
    private final String explanation;

    ProblemType(int status, String title, String explanation) {
        this.status = status;
        this.title = title;
        this.explanation = explanation;
    }

    static Optional<ProblemType> at(String path) {
        return Arrays.stream(values()).filter(type -> type.path().equals(path)).findFirst();
    }

    /** Programs compare it, so it is the same under any context path. */
    String path() {
        return "/problems/" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Reply page() {
        Map<String, String> headers = new HashMap<>(ApiHeaders.CORS);
        headers.put(HttpHeaders.CONTENT_TYPE, MediaType.TEXT_PLAIN_VALUE);
        String text = title + " (status " + status + ")\n\n" + explanation;
        return new Reply(200, headers, new BytesBody(text.getBytes(StandardCharsets.US_ASCII)));
    }
}
