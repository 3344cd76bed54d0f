package dev.factorial.web.tomcat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SecureNioChannel;
import org.apache.tomcat.util.net.SocketBufferHandler;
import org.jspecify.annotations.Nullable;

/** Tomcat's sockets, with every write announced to {@link SendBuffers}, whatever the protocol or the route. */
final class AccountedEndpoint extends NioEndpoint {
    /** Replaced before the endpoint starts. */
    SendBuffers buffers = new SendBuffers(0, Optional::empty);

    /** A channel of this endpoint. There are two classes, as Tomcat has one with TLS and one without. */
    interface Accounted {
        SendBuffers.Account account();
    }

    @Override
    protected NioChannel createChannel(SocketBufferHandler handler) {
        return isSSLEnabled() ? new Secure(handler) : new Plain(handler);
    }

    private static long remaining(ByteBuffer[] sources, int offset, int length) {
        return Arrays.stream(sources, offset, offset + length)
                .mapToLong(ByteBuffer::remaining)
                .sum();
    }

    private final class Plain extends NioChannel implements Accounted {

        private SendBuffers.@Nullable Account account;

        Plain(SocketBufferHandler handler) {
            super(handler);
        }

        @Override
        public void reset(SocketChannel socket, NioSocketWrapper wrapper) throws IOException {
            super.reset(socket, wrapper);
            account = buffers.accountFor(socket);
        }

        @Override
        public SendBuffers.Account account() {
            return Objects.requireNonNull(account);
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            account().beforeWriting(source.remaining());
            return super.write(source);
        }

        @Override
        public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
            account().beforeWriting(remaining(sources, offset, length));
            return super.write(sources, offset, length);
        }
    }

    private final class Secure extends SecureNioChannel implements Accounted {

        private SendBuffers.@Nullable Account account;

        Secure(SocketBufferHandler handler) {
            super(handler, AccountedEndpoint.this);
        }

        @Override
        public void reset(SocketChannel socket, NioSocketWrapper wrapper) throws IOException {
            super.reset(socket, wrapper);
            account = buffers.accountFor(socket);
        }

        @Override
        public SendBuffers.Account account() {
            return Objects.requireNonNull(account);
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            account().beforeWriting(source.remaining());
            return super.write(source);
        }

        @Override
        public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
            account().beforeWriting(remaining(sources, offset, length));
            return super.write(sources, offset, length);
        }
    }
}
