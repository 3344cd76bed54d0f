package dev.factorial.web.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a text that comes in pieces. A byte-order mark overrules the declared charset. So does valid UTF-8, if that
 * charset has one byte for each character: many clients declare ISO-8859-1 whatever they send.
 */
public final class TextDecoder {
    /** Stands for what cannot be decoded. */
    public static final char UNREADABLE = '\ufffd';

    private static final int PIECE_BYTES = 4 << 10;

    private final Charset declared;
    private final boolean hasSingleBytes;
    private @Nullable CharsetDecoder decoder;

    /** The start of a character whose rest has not come. */
    private byte[] left = {};

    public TextDecoder() {
        this(UTF_8);
    }

    public TextDecoder(Charset declared) {
        this.declared = declared;
        this.hasSingleBytes = declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1;
    }

    /** The characters that are now complete, any mark included. */
    public String decode(byte[] bytes, int count, boolean isLast) {
        ByteBuffer input = ByteBuffer.allocate(left.length + count)
                .put(left)
                .put(bytes, 0, count)
                .flip();
        if (decoder == null && (input.limit() >= 2 || isLast)) {
            decoder = charset(input.limit() >= 2 ? input.getChar(0) : ' ').newDecoder();
        }
        CharBuffer text = CharBuffer.allocate(input.limit());
        while (decoder != null) {
            CoderResult result = decoder.decode(input, text, isLast);
            if (!result.isError()) {
                break;
            }
            byte[] odd = new byte[result.length()];
            input.get(odd);
            text.put(hasSingleBytes ? new String(odd, declared) : String.valueOf(UNREADABLE));
        }
        left = Arrays.copyOfRange(input.array(), input.position(), input.limit());
        return text.flip().toString();
    }

    private Charset charset(char firstTwoBytes) {
        if (declared.name().startsWith("UTF-32")) {
            return declared;
        }
        return switch (firstTwoBytes) {
            case 0xfeff -> UTF_16BE;
            case 0xfffe -> UTF_16LE;
            case 0xefbb -> UTF_8;
            default -> {
                if (declared.equals(UTF_16)) {
                    yield firstTwoBytes >> Byte.SIZE == 0 ? UTF_16BE : UTF_16LE;
                }
                yield hasSingleBytes ? UTF_8 : declared;
            }
        };
    }

    /** All the stream's text, in place of calls to {@link #decode}. */
    public Reader reader(InputStream bytes) {
        return new Reader() {
            private final byte[] piece = new byte[PIECE_BYTES];
            private String text = "";
            private int position;
            private boolean hasEnded;

            @Override
            public int read(char[] into, int offset, int most) throws IOException {
                while (position == text.length() && !hasEnded) {
                    int count = bytes.readNBytes(piece, 0, piece.length);
                    hasEnded = count < piece.length;
                    text = decode(piece, count, hasEnded);
                    position = 0;
                }
                if (position == text.length()) {
                    return -1;
                }
                int count = Math.min(most, text.length() - position);
                text.getChars(position, position + count, into, offset);
                position += count;
                return count;
            }

            @Override
            public void close() {}
        };
    }
}
