package dev.factorial.web.answer;

import dev.factorial.function.Expression;
import dev.factorial.service.Job;
import dev.factorial.service.RemainderJob;
import dev.factorial.service.ValueJob;
import dev.factorial.web.input.ByteRange;

/** The ASCII text that stands before and after a result's digits. */
record DigitsEnvelope(String before, long digits, String after) {
    static DigitsEnvelope of(Format format, ValueJob job, long digits) {
        return of(format, job, "\"base\":" + job.base() + ",\"digitCount\":\"" + digits + "\"", digits);
    }

    static DigitsEnvelope of(Format format, RemainderJob job, long digits) {
        return of(format, job, "\"modulus\":\"" + job.m() + "\"", digits);
    }

    private static DigitsEnvelope of(Format format, Job job, String members, long digits) {
        return format == Format.TEXT
                ? new DigitsEnvelope("", digits, "\n")
                : new DigitsEnvelope(opening(job.expression()) + members + ",\"value\":\"", digits, "\"}");
    }

    /** How every JSON answer starts: with its arguments, and a comma. */
    static String opening(Expression expression) {
        StringBuilder json = new StringBuilder("{");
        expression.namedArguments().forEach((name, value) -> json.append("\"" + name + "\":\"" + value + "\","));
        return json.toString();
    }

    long length() {
        return before.length() + digits + after.length();
    }

    ByteRange whole() {
        return new ByteRange(0, length());
    }
}
