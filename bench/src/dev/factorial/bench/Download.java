package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * One GET. The client shares the cores with the server, so while the clock runs it only stores bytes; it takes the
 * answer apart afterwards. The body is valid until the next download.
 */
record Download(double seconds, String head, ByteBuffer body) {
    private static final int SPARE_BYTES = 4 << 20;

    private static ByteBuffer store = ByteBuffer.allocateDirect(0);

    static Download of(InetSocketAddress server, String target, int expectedBytes) throws IOException {
        if (store.capacity() < expectedBytes + SPARE_BYTES) {
            store = ByteBuffer.allocateDirect(expectedBytes + expectedBytes / 4 + SPARE_BYTES);
        }
        ByteBuffer wire = store.clear();
        ByteBuffer request =
                ISO_8859_1.encode("GET " + target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n");
        long start = System.nanoTime();
        try (SocketChannel channel = SocketChannel.open(server)) {
            channel.write(request);
            while (channel.read(wire) >= 0) {
                if (!wire.hasRemaining()) {
                    throw new IOException("the answer to " + target + " is too long");
                }
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        wire.flip();
        StringBuilder head = new StringBuilder();
        for (String line = readLine(wire); !line.isEmpty(); line = readLine(wire)) {
            head.append(line).append('\n');
        }
        boolean chunked = head.indexOf("Transfer-Encoding: chunked") >= 0;
        return new Download(seconds, head.toString(), chunked ? joinChunks(wire) : wire.slice());
    }

    boolean isOk() {
        return head.startsWith("HTTP/1.1 200");
    }

    private static ByteBuffer joinChunks(ByteBuffer wire) {
        int length = 0;
        for (int size = chunkSize(wire); size > 0; size = chunkSize(wire)) {
            wire.put(length, wire, wire.position(), size);
            length += size;
            readLine(wire.position(wire.position() + size));
        }
        return wire.slice(0, length);
    }

    private static int chunkSize(ByteBuffer wire) {
        return Integer.parseInt(readLine(wire), 16);
    }

    private static String readLine(ByteBuffer wire) {
        StringBuilder line = new StringBuilder();
        for (byte next = wire.get(); next != '\n'; next = wire.get()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
