package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** A summary as one line of JSON, for its route and for a batch. */
public final class SummaryJson {
    /** The names, the punctuation, the sign, and three times twenty digits. */
    private static final int FIXED_BYTES = 200;

    private static final int BYTES_AROUND_A_NUMBER = 5;

    private SummaryJson() {}

    public static String of(Expression expression, Summary summary) {
        return of(expression.namedArguments(), summary);
    }

    /** Its members are added to these. */
    public static String of(Map<String, Object> members, Summary summary) {
        members.put("digitCount", summary.digitCount().toString());
        members.put("trailingZeros", summary.trailingZeros().toString());
        members.put("leadingDigits", summary.leadingDigits());
        members.put("lastNonZeroDigits", summary.lastNonZeroDigits());
        members.put("scientific", summary.scientific());
        if (summary.isNegative()) {
            members.put("negative", true);
        }
        return JsonMapper.shared().writeValueAsString(members);
    }

    /** Three of its numbers are at most the digit count. */
    static long mostBytes(Expression expression) {
        long bytes = FIXED_BYTES + mostBytes(Math.max(0, expression.logarithmBound())) * 3;
        for (BigInteger argument : expression.arguments()) {
            bytes += mostBytes(argument.doubleValue());
        }
        return bytes + mostBytes(expression.n().doubleValue());
    }

    private static long mostBytes(double number) {
        return (long) Math.log10(Math.abs(number) + 1) + BYTES_AROUND_A_NUMBER;
    }
}
