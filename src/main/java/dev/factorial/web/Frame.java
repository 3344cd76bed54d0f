package dev.factorial.web;

import dev.factorial.service.Query;

/** The ASCII text that stands before and after a value's digits. */
record Frame(String before, long digits, String after) {
    static Frame of(Format format, Query query, long digits) {
        if (format == Format.TEXT) {
            return new Frame("", digits, "\n");
        }
        String members = "{\"n\":\"" + query.n() + "\",\"base\":" + query.base() + ",\"digitCount\":\"" + digits + "\"";
        return new Frame(members + ",\"value\":\"", digits, "\"}");
    }

    long length() {
        return before.length() + digits + after.length();
    }
}
