package dev.factorial.web;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Turns every error that no controller answered into problem details, also those that Tomcat finds before Spring. */
final class ProblemValve extends ErrorReportValve {
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** Tomcat refuses a broken escape in a path, except after a semicolon, where Spring would fail on it. */
    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        if (!response.isError()
                && BROKEN_ESCAPE.matcher(request.getRequestURI()).find()) {
            response.sendError(400);
        }
        super.invoke(request, response);
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        int status = response.getStatus();
        if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        Problem problem = status == 500 ? Problem.internal() : Problem.of(status, detail(status));
        if (status == 405) {
            // Spring would list only GET, and Tomcat, for TRACE, every method there is.
            problem.withHeader(HttpHeaders.ALLOW, CorsFilter.METHODS);
        }
        problem.reply().headers().forEach(response::setHeader);
        CorsFilter.allowAnyOrigin(response);
        try {
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(new String(problem.json(), StandardCharsets.US_ASCII));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException clientGone) {
            getContainer().getLogger().debug("Could not send an error", clientGone);
        }
    }

    private static String detail(int status) {
        return switch (status) {
            case 400 -> "The request is malformed or too long. Percent-encode any special character in the URL.";
            case 404 -> "There is no such route. Try /factorial/30 or /swing/30; /swagger-ui.html lists all routes.";
            case 405 -> "This route does not take that method. Use GET or HEAD.";
            case 406 -> "This route has no form that the Accept header allows. Leave the header out.";
            default -> "The request was not served. /swagger-ui.html describes what this service takes.";
        };
    }
}
