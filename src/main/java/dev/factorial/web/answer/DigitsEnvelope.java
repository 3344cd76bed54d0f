package dev.factorial.web.answer;

import dev.factorial.function.Expression;
import dev.factorial.service.ValueJob;
import dev.factorial.web.input.ByteRange;
import tools.jackson.databind.json.JsonMapper;

/** The ASCII text that stands before and after a result's digits. A sign is part of it. */
record DigitsEnvelope(String before, long digits, String after) {
    static DigitsEnvelope of(Format format, ValueJob job, long digits) {
        return of(
                format,
                job.expression(),
                "\"base\":" + job.base() + ",\"digitCount\":\"" + digits + "\"",
                job.expression().sign(),
                digits);
    }

    /** In JSON, the members stand between the arguments and the value. */
    static DigitsEnvelope of(Format format, Expression expression, String members, String sign, long digits) {
        return format == Format.TEXT
                ? new DigitsEnvelope(sign, digits, "\n")
                : new DigitsEnvelope(opening(expression) + members + ",\"value\":\"" + sign, digits, "\"}");
    }

    /** How every JSON answer starts: with its arguments, and a comma. */
    static String opening(Expression expression) {
        String object = JsonMapper.shared().writeValueAsString(expression.namedArguments());
        return object.substring(0, object.length() - 1) + ",";
    }

    long length() {
        return before.length() + digits + after.length();
    }

    ByteRange whole() {
        return new ByteRange(0, length());
    }
}
