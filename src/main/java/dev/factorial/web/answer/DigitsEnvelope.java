package dev.factorial.web.answer;

import dev.factorial.arithmetic.Printed;
import dev.factorial.function.Expression;
import dev.factorial.service.ValueJob;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** The ASCII text that stands before and after a result's digits. A sign is part of it. */
record DigitsEnvelope(String before, long digits, String after) {
    static DigitsEnvelope of(Format format, ValueJob job, long digits) {
        String members = format == Format.TEXT ? "" : opening(job.expression()) + ofValue(job.base(), digits);
        return of(format, members, job.expression().sign(), digits);
    }

    /** In JSON, the members stand before the value. They start with the object's brace. */
    static DigitsEnvelope of(Format format, String members, String sign, long digits) {
        return format == Format.TEXT
                ? new DigitsEnvelope(sign, digits, "\n")
                : new DigitsEnvelope(members + ",\"value\":\"" + sign, digits, "\"}");
    }

    /** The members that a whole number has. */
    static String ofValue(int base, long digits) {
        return "\"base\":" + base + ",\"digitCount\":\"" + digits + "\"";
    }

    /** How every JSON answer starts: with its arguments, and a comma. */
    static String opening(Expression expression) {
        String object = JsonMapper.shared().writeValueAsString(expression.namedArguments());
        return object.substring(0, object.length() - 1) + ",";
    }

    long length() {
        return before.length() + digits + after.length();
    }

    List<Printed> around(Printed number) {
        return List.of(Printed.of(before), number, Printed.of(after));
    }
}
