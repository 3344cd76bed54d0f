package dev.factorial.web;

import static dev.factorial.testing.Eventually.PATIENCE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Map;
import java.util.TreeMap;

/** An HTTP client that does what no library would: it stalls, leaves, pipelines, and sends any text as a path. */
final class RawClient implements AutoCloseable {
    /** Fixed and small, so that the server soon notices a reader that has stopped. */
    private static final int RECEIVE_BUFFER_BYTES = 64 << 10;

    private final Socket socket;
    private final InputStream in;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    private int leftOfChunk;

    RawClient(Socket socket) throws IOException {
        this.socket = socket;
        in = new BufferedInputStream(socket.getInputStream());
    }

    static Socket connect(int port) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.connect(new InetSocketAddress("127.0.0.1", port));
        return socket;
    }

    void request(String line, String... extraHeaders) throws IOException {
        StringBuilder head = new StringBuilder(line).append("\r\nHost: localhost\r\n");
        for (String header : extraHeaders) {
            head.append(header).append("\r\n");
        }
        write(head + "\r\n");
    }

    void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    /** Reads the next answer's head. */
    int readStatus() throws IOException {
        int status = Integer.parseInt(readLine().split(" ")[1]);
        headers.clear();
        body.reset();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            String[] nameAndValue = line.split(": ", 2);
            headers.put(nameAndValue[0], nameAndValue[1]);
        }
        return status;
    }

    String header(String name) {
        return headers.get(name);
    }

    /** The whole body, with any chunks read so far. Throws if the connection ends before it does. */
    String readBody() throws IOException {
        if (headers.containsKey("Content-Length")) {
            readExactly(Integer.parseInt(header("Content-Length")));
        } else {
            boolean more = true;
            while (more) {
                more = readChunk();
            }
        }
        return received();
    }

    /** False after the last. */
    boolean readChunk() throws IOException {
        return readOfChunk(Integer.MAX_VALUE);
    }

    /** Reads a chunked body until just this much of it has come. */
    void readUpTo(int bytes) throws IOException {
        while (body.size() < bytes) {
            readOfChunk(bytes - body.size());
        }
    }

    private boolean readOfChunk(int most) throws IOException {
        if (leftOfChunk == 0) {
            leftOfChunk = Integer.parseInt(readLine(), 16);
        }
        int count = Math.min(most, leftOfChunk);
        readExactly(count);
        leftOfChunk -= count;
        if (leftOfChunk == 0) {
            readLine();
        }
        return count > 0;
    }

    String received() {
        return body.toString(ISO_8859_1);
    }

    int receivedBytes() {
        return body.size();
    }

    void closeOutput() throws IOException {
        socket.shutdownOutput();
    }

    /** Leaves with a reset instead of an orderly close. */
    void reset() throws IOException {
        socket.setSoLinger(true, 0);
        socket.close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void readExactly(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        body.write(bytes);
        if (bytes.length < count) {
            throw new EOFException();
        }
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
