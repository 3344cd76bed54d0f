package dev.factorial.web.answer;

import dev.factorial.web.input.Accept;

/** The forms of an answer. */
enum Format {
    TEXT(Accept.TEXT, "txt"),
    JSON(Accept.JSON, "json"),

    /** Only for a table, whose header may have a Greek letter. */
    CSV("text/csv;charset=UTF-8", "csv");

    final String contentType;
    final String fileExtension;

    Format(String contentType, String fileExtension) {
        this.contentType = contentType;
        this.fileExtension = fileExtension;
    }
}
