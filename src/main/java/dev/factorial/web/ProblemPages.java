package dev.factorial.web;

import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** What each problem's {@code type} leads to. */
@Controller
class ProblemPages {
    private final Responder responder;

    ProblemPages(Responder responder) {
        this.responder = responder;
    }

    @GetMapping("/problems/{name}")
    void page(@PathVariable String name, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<ProblemType> type = ProblemType.at("/problems/" + name);
        if (type.isPresent()) {
            responder.send(reply(type.get()), request, response);
        } else {
            response.sendError(404);
        }
    }

    static Reply reply(ProblemType type) {
        Map<String, String> headers = new LinkedHashMap<>(Map.of(HttpHeaders.CONTENT_TYPE, Format.TEXT.contentType()));
        CorsFilter.allowAnyOrigin(headers::put);
        return new Reply(200, headers, new BytesBody(type.page().getBytes(StandardCharsets.US_ASCII)));
    }
}
