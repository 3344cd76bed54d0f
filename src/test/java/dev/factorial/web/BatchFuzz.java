package dev.factorial.web;

import dev.factorial.web.input.LineSplitter;
import dev.factorial.web.input.TextDecoder;
import dev.factorial.web.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** What must hold of a batch's reader for any bytes at all. It is a target of bench/fuzz too. */
public final class BatchFuzz {
    private BatchFuzz() {}

    /** However the bytes are cut, the same is read; and nothing but a problem is thrown. */
    public static void fuzzerTestOneInput(byte[] body) {
        for (boolean isJson : new boolean[] {false, true}) {
            List<Object> whole = read(body, isJson, Math.max(1, body.length));
            if (!whole.equals(read(body, isJson, 1 + body.length % 3))) {
                throw new AssertionError("the cuts change what is read: " + Arrays.toString(body));
            }
        }
    }

    static List<Object> read(byte[] body, boolean isJson, int pieceBytes) {
        List<Object> seen = new ArrayList<>();
        ObjIntConsumer<String> routes = (route, line) -> {
            seen.add(line);
            try {
                seen.add(RouteReader.read(route));
            } catch (Problem problem) {
                seen.add(problem.members());
            }
        };
        TextDecoder decoder = new TextDecoder();
        LineSplitter lines = new LineSplitter(routes);
        JsonStrings json = new JsonStrings(routes);
        try {
            for (int from = 0; from < body.length + pieceBytes; from += pieceBytes) {
                boolean isLast = from >= body.length;
                byte[] piece =
                        isLast ? new byte[0] : Arrays.copyOfRange(body, from, Math.min(body.length, from + pieceBytes));
                String text = decoder.decode(piece, piece.length, isLast);
                if (isJson) {
                    json.accept(text, isLast);
                } else if (!lines.accept(text, isLast)) {
                    break;
                }
            }
        } catch (Problem malformed) {
            seen.add(malformed.members());
        }
        return seen;
    }
}
