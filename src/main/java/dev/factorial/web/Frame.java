package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.service.Job;
import dev.factorial.service.RemainderJob;
import dev.factorial.service.ValueJob;
import dev.factorial.web.input.ByteRange;

/** The ASCII text that stands before and after a result's digits. */
record Frame(String before, long digits, String after) {
    static Frame of(Format format, ValueJob job, long digits) {
        return of(format, job, "\"base\":" + job.base() + ",\"digitCount\":\"" + digits + "\"", digits);
    }

    static Frame of(Format format, RemainderJob job, long digits) {
        return of(format, job, "\"modulus\":\"" + job.modulus() + "\"", digits);
    }

    private static Frame of(Format format, Job job, String members, long digits) {
        return format == Format.TEXT
                ? new Frame("", digits, "\n")
                : new Frame(opening(job.expression()) + members + ",\"value\":\"", digits, "\"}");
    }

    /** How every JSON answer starts: with its arguments, and a comma. */
    static String opening(Expression expression) {
        StringBuilder json = new StringBuilder("{");
        for (int i = 0; i < expression.arguments().size(); i++) {
            json.append('"')
                    .append(expression.function().arguments().get(i))
                    .append("\":\"")
                    .append(expression.arguments().get(i))
                    .append("\",");
        }
        return json.toString();
    }

    long length() {
        return before.length() + digits + after.length();
    }

    ByteRange whole() {
        return new ByteRange(0, length());
    }
}
