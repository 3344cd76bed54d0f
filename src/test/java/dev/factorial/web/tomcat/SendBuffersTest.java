package dev.factorial.web.tomcat;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real sockets whose peers read nothing, unless a test has them read. */
class SendBuffersTest {
    private static final int ALLOWANCE = 8 << 20;
    private static final int RESERVE = 2 << 20;

    private final List<SocketChannel> opened = new ArrayList<>();

    @AutoClose
    private final ServerSocketChannel listener = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));

    private final SendBuffers buffers = new SendBuffers(ALLOWANCE, RESERVE, SocketTable::queuedBytes);

    SendBuffersTest() throws IOException {}

    private record Pair(SocketChannel server, SocketChannel client, SendBuffers.Account account) {
        /** Writes until the socket is full, and says how much that was. */
        long fill() throws IOException {
            long total = 0;
            int count;
            do {
                ByteBuffer piece = ByteBuffer.allocate(128 << 10);
                account.beforeWriting(piece.remaining());
                count = server.write(piece);
                total += count;
            } while (count > 0);
            return total;
        }

        boolean isFixed() throws IOException {
            return server.getOption(StandardSocketOptions.SO_SNDBUF) <= SendBuffers.FIXED_BYTES / 2;
        }
    }

    @BeforeEach
    void onLinux() {
        assumeTrue(SocketTable.queuedBytes().isPresent(), "this system has no table of sockets");
    }

    @AfterEach
    void closeAll() throws IOException {
        for (SocketChannel socket : opened) {
            socket.close();
        }
    }

    private Pair connect() throws IOException {
        SocketChannel client = SocketChannel.open(listener.getLocalAddress());
        SocketChannel server = listener.accept();
        server.configureBlocking(false);
        opened.addAll(List.of(client, server));
        return new Pair(server, client, buffers.accountFor(server));
    }

    private long queued() {
        int port = listener.socket().getLocalPort();
        return SocketTable.queuedBytes().orElseThrow().entrySet().stream()
                .filter(row -> row.getKey().local() == port)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** A closed socket keeps what it has not sent. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stalledSocketsShareOneAllowance(boolean closed) throws IOException {
        int clients = 40;
        for (int i = 0; i < clients; i++) {
            Pair pair = connect();
            pair.fill();
            assertThat(i > 0 || !pair.isFixed()).isTrue();
            if (closed) {
                pair.server().close();
            }
        }

        // The system lets the last packet pass a buffer's size.
        assertThat(queued())
                .isBetween(ALLOWANCE / 2L, ALLOWANCE + RESERVE + clients * (SendBuffers.OWN_BYTES + 65_536L));
    }

    @Test
    void whatHasBeenReadNoLongerCounts() throws IOException {
        List<Pair> stalled = new ArrayList<>();
        Pair last;
        do {
            last = connect();
            last.fill();
            stalled.add(last);
        } while (!last.isFixed() && stalled.size() < 100);
        assertThat(last.isFixed()).isTrue();

        for (Pair pair : stalled) {
            pair.server().shutdownOutput();
            pair.client().socket().getInputStream().transferTo(OutputStream.nullOutputStream());
        }

        eventually(() -> {
            Pair next = connect();
            next.fill();
            assertThat(next.isFixed()).isFalse();
        });
    }
}
