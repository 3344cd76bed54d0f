package dev.factorial.web;

import dev.factorial.web.input.Accept;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import org.springframework.http.HttpHeaders;

/** The two forms of an answer. */
enum Format {
    TEXT(Accept.TEXT, "txt"),
    JSON(Accept.JSON, "json");

    private final String contentType;
    private final String fileExtension;

    Format(String contentType, String fileExtension) {
        this.contentType = contentType;
        this.fileExtension = fileExtension;
    }

    String contentType() {
        return contentType;
    }

    String fileExtension() {
        return fileExtension;
    }

    static Format negotiate(HttpServletRequest request) {
        String type = Accept.choose(String.join(",", Collections.list(request.getHeaders(HttpHeaders.ACCEPT))))
                .orElseThrow(() -> Problem.of(
                        406, "The Accept header allows neither text/plain nor application/json. Add one of them."));
        return type.equals(JSON.contentType) ? JSON : TEXT;
    }
}
