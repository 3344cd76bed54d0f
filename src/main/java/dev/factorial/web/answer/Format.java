package dev.factorial.web.answer;

import dev.factorial.web.input.Accept;

/** The two forms of an answer. */
enum Format {
    TEXT(Accept.TEXT, "txt"),
    JSON(Accept.JSON, "json");

    final String contentType;
    final String fileExtension;

    Format(String contentType, String fileExtension) {
        this.contentType = contentType;
        this.fileExtension = fileExtension;
    }
}
