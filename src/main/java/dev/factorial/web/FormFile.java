package dev.factorial.web;

import dev.factorial.web.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.springframework.http.HttpHeaders;

/** The one field of a {@code multipart/form-data} body. The container's own reader would block while it arrives. */
final class FormFile {
    private static final Pattern NAME_OF_A_TABLE = Pattern.compile("(?i)filename\\*?=.*\\.[ct]sv\\b\"?\\s*(;|$)");

    private final MimeTokenStream tokens = new MimeTokenStream(MimeConfig.STRICT);
    private String type = "";
    private boolean isNamedAsTable;

    /** Reads up to the field's content. */
    FormFile(InputStream body, String contentType) throws IOException {
        tokens.setRecursionMode(RecursionMode.M_NO_RECURSE);
        tokens.parseHeadless(body, contentType);
        if (advance() != EntityState.T_START_BODYPART || advance() != EntityState.T_BODY) {
            throw malformed();
        }
    }

    /** The field's own, or empty. */
    String type() {
        return type;
    }

    boolean isNamedAsTable() {
        return isNamedAsTable;
    }

    InputStream content() {
        return tokens.getDecodedInputStream();
    }

    /** For when the content has been read. */
    void requireEnd() throws IOException {
        if (advance() != EntityState.T_END_OF_STREAM) {
            throw malformed();
        }
    }

    /** To the next start of a part, content or end. */
    private EntityState advance() throws IOException {
        boolean isOutermost = tokens.getState() != EntityState.T_START_BODYPART;
        try {
            while (true) {
                EntityState state = tokens.next();
                if (state == EntityState.T_FIELD) {
                    note(tokens.getField());
                } else if (state == EntityState.T_START_BODYPART
                        || state == EntityState.T_BODY
                        || state == EntityState.T_END_OF_STREAM
                        || (state == EntityState.T_START_MULTIPART && !isOutermost)) {
                    return state;
                }
            }
        } catch (MimeException flawed) {
            throw malformed();
        }
    }

    private void note(Field header) {
        if (header.getName().equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
            type = header.getBody();
        } else if (header.getName().equalsIgnoreCase(HttpHeaders.CONTENT_DISPOSITION)) {
            isNamedAsTable = NAME_OF_A_TABLE.matcher(header.getBody()).find();
        }
    }

    static Problem malformed() {
        return Problem.of(
                400,
                "A form must be complete, and have one field, the file, as curl -F f=@questions.txt sends it."
                        + " Parameters go in the URL.");
    }
}
