package dev.factorial.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLSocket;

/** An HTTP/2 client that does what no library would: it reads nothing, or never opens a window. */
public final class RawHttp2 implements AutoCloseable {
    public static final int WIDE_WINDOW = 1 << 30;

    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int RESET = 3;
    private static final int SETTINGS = 4;
    private static final int WINDOW_UPDATE = 8;
    private static final int END_STREAM = 1;
    private static final int END_HEADERS = 4;
    private static final short INITIAL_WINDOW = 4;

    /** How HPACK writes the status 200. */
    private static final byte STATUS_OK = (byte) 0x88;

    private static final String GET = "\u0082";
    private static final String POST = "\u0083";

    private static final byte TABLE_SIZE = 0x3f;

    private final Socket socket;
    private final DataInputStream in;
    private final Map<Integer, Answer> answers = new HashMap<>();
    private int nextStream = 1;

    /** What has come on a stream so far. */
    public static final class Answer {
        private final ByteArrayOutputStream body = new ByteArrayOutputStream();
        private boolean hasHead;
        private boolean isOk;
        private boolean isWhole;

        public boolean isOk() {
            return isOk;
        }

        public String body() {
            return body.toString(ISO_8859_1);
        }
    }

    /** Each stream may be sent this many bytes. */
    public RawHttp2(Socket socket, int window) throws IOException {
        this.socket = socket;
        in = new DataInputStream(socket.getInputStream());
        socket.getOutputStream().write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(ISO_8859_1));
        send(
                SETTINGS,
                0,
                0,
                ByteBuffer.allocate(6).putShort(INITIAL_WINDOW).putInt(window).array());
        send(WINDOW_UPDATE, 0, 0, ByteBuffer.allocate(4).putInt(WIDE_WINDOW).array());
    }

    /** Asks as {@code curl --http2} does without TLS. The request becomes stream 1. */
    public static RawHttp2 upgrade(Socket socket, String path) throws IOException {
        String request = "GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade, HTTP2-Settings\r\n"
                + "Upgrade: h2c\r\nHTTP2-Settings: AAMAAABk\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(ISO_8859_1));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) new DataInputStream(socket.getInputStream()).readUnsignedByte());
        }
        assertThat(head).startsWith("HTTP/1.1 101");
        RawHttp2 client = new RawHttp2(socket, WIDE_WINDOW);
        client.nextStream += 2;
        return client;
    }

    /** Sends a GET, and names its stream. */
    public int ask(String path) throws IOException {
        return open(GET, path, "", END_STREAM);
    }

    /** Sends a POST with each part of its body in a frame of its own, and names its stream. */
    public int post(String path, List<String> parts) throws IOException {
        int stream = startPost(path);
        for (String part : parts) {
            send(DATA, 0, stream, part.getBytes(ISO_8859_1));
        }
        send(DATA, END_STREAM, stream, new byte[0]);
        return stream;
    }

    /** Sends only the head of a POST. */
    public int startPost(String path) throws IOException {
        return open(POST, path, "", 0);
    }

    /** The same with a {@code Content-Length}, which is entry 28 of HPACK's fixed table. */
    public int startPost(String path, String length) throws IOException {
        return open(POST, path, "\u000f\r" + (char) length.length() + length, 0);
    }

    /** The frame that ends a stream with this body, for a test to send in parts. */
    public static byte[] lastFrame(int stream, String body) {
        return frame(DATA, END_STREAM, stream, body.getBytes(ISO_8859_1));
    }

    private int open(String method, String path, String moreHeaders, int flags) throws IOException {
        // From HPACK's fixed table: the scheme, and then the names of the path and the host.
        String scheme = socket instanceof SSLSocket ? "\u0087" : "\u0086";
        String block = method + scheme + "\u0004" + (char) path.length() + path + "\u0001\tlocalhost" + moreHeaders;
        int stream = nextStream;
        nextStream += 2;
        send(HEADERS, flags | END_HEADERS, stream, block.getBytes(ISO_8859_1));
        return stream;
    }

    public void reset(int stream) throws IOException {
        send(RESET, 0, stream, new byte[] {0, 0, 0, 8});
    }

    public void widen(int stream) throws IOException {
        send(
                WINDOW_UPDATE,
                0,
                stream,
                ByteBuffer.allocate(4).putInt(WIDE_WINDOW / 2).array());
    }

    public Answer readHead(int stream) throws IOException {
        while (!answer(stream).hasHead) {
            readFrame();
        }
        return answer(stream);
    }

    /** Throws if the connection ends, or any stream is reset, before the answer has. */
    public Answer readAll(int stream) throws IOException {
        while (!answer(stream).isWhole) {
            readFrame();
        }
        return answer(stream);
    }

    private Answer answer(int stream) {
        return answers.computeIfAbsent(stream, any -> new Answer());
    }

    private void readFrame() throws IOException {
        int lengthAndType = in.readInt();
        int flags = in.readUnsignedByte();
        Answer answer = answer(in.readInt());
        byte[] payload = new byte[lengthAndType >>> 8];
        in.readFully(payload);
        int type = lengthAndType & 0xff;
        if (type == RESET) {
            throw new EOFException("a stream was reset");
        } else if (type == HEADERS) {
            answer.hasHead = true;
            // The first head starts with three bytes that set the size of HPACK's table.
            answer.isOk = payload[payload[0] == TABLE_SIZE ? 3 : 0] == STATUS_OK;
        } else if (type == DATA) {
            answer.body.write(payload);
        }
        answer.isWhole |= type <= HEADERS && (flags & END_STREAM) != 0;
    }

    private void send(int type, int flags, int stream, byte[] payload) throws IOException {
        socket.getOutputStream().write(frame(type, flags, stream, payload));
    }

    private static byte[] frame(int type, int flags, int stream, byte[] payload) {
        return ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) flags)
                .putInt(stream)
                .put(payload)
                .array();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
