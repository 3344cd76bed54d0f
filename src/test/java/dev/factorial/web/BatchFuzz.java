package dev.factorial.web;

import dev.factorial.service.BatchLine;
import dev.factorial.web.input.HeldUpload;
import dev.factorial.web.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What must hold of a batch's reader for any bytes at all. It is a target of bench/fuzz too. */
public final class BatchFuzz {
    static final String FORM = "multipart/form-data; boundary=b";

    private BatchFuzz() {}

    /** Whatever the type, nothing but a problem is thrown, or the failure of a form that is cut short. */
    public static void fuzzerTestOneInput(byte[] body) {
        for (String type : List.of("", "application/json", "text/csv", "text/plain; charset=windows-1252", FORM)) {
            read(body, type);
        }
    }

    /** The questions, and last any problem. */
    static List<Object> read(byte[] body, String type) {
        List<Object> seen = new ArrayList<>();
        HeldUpload upload = new HeldUpload();
        upload.add(body, body.length);
        try {
            BatchLines lines =
                    new BatchFile(upload.open(() -> {}), body.length, type, new LineReader(new QueryString(null)));
            for (BatchLine question = lines.next(); question != null; question = lines.next()) {
                seen.add(question);
            }
        } catch (Problem problem) {
            seen.add(problem.members());
        } catch (IOException cutShort) {
            if (!type.equals(FORM)) {
                throw new AssertionError(cutShort);
            }
        }
        return seen;
    }
}
