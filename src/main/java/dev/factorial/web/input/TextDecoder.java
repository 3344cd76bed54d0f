package dev.factorial.web.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes a text that comes in pieces: UTF-16 if it starts with that byte-order mark, and otherwise UTF-8. */
public final class TextDecoder {
    private static final short BIG_ENDIAN_MARK = (short) 0xfeff;
    private static final short LITTLE_ENDIAN_MARK = (short) 0xfffe;

    private @Nullable CharsetDecoder decoder;

    /** The start of a character whose rest has not come. */
    private byte[] left = {};

    /** The characters that are now complete, any mark included. What cannot be decoded becomes U+FFFD. */
    public String decode(byte[] bytes, int count, boolean isLast) {
        ByteBuffer input = ByteBuffer.allocate(left.length + count)
                .put(left)
                .put(bytes, 0, count)
                .flip();
        if (decoder == null && (input.limit() >= 2 || isLast)) {
            short start = input.limit() >= 2 ? input.getShort(0) : 0;
            Charset charset = start == BIG_ENDIAN_MARK ? UTF_16BE : start == LITTLE_ENDIAN_MARK ? UTF_16LE : UTF_8;
            decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        }
        CharBuffer text = CharBuffer.allocate(input.limit());
        if (decoder != null) {
            decoder.decode(input, text, isLast);
        }
        left = Arrays.copyOfRange(input.array(), input.position(), input.limit());
        return text.flip().toString();
    }
}
