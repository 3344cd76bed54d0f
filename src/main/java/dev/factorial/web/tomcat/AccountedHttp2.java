package dev.factorial.web.tomcat;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.coyote.Adapter;
import org.apache.coyote.Request;
import org.apache.coyote.http11.upgrade.InternalHttpUpgradeHandler;
import org.apache.coyote.http2.Http2AsyncUpgradeHandler;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Tomcat's HTTP/2, whose streams can find their {@link Connection}. */
final class AccountedHttp2 extends Http2Protocol {
    /** The stream that an upgrade from HTTP/1.1 makes of its request. */
    static final int UPGRADED_STREAM = 1;

    /** By Tomcat's name for the connection. An entry goes when Tomcat no longer has the connection. */
    private final Cache<String, Connection> connections =
            Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

    AccountedHttp2() {
        // A transfer may touch its request just after a reset, so no later stream may be given the same objects.
        setDiscardRequestsAndResponses(true);
        // A batch may come a line at a time. Tomcat would take such short frames for an attack.
        setOverheadDataThreshold(0);
    }

    /** A request with a body stays on HTTP/1.1. To upgrade it, Tomcat would block until it had the body, of 4 kB at most. */
    @Override
    public boolean accept(Request request) {
        return request.getContentLengthLong() <= 0
                && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                && super.accept(request);
    }

    Optional<Connection> connectionOf(Request request) {
        return Optional.ofNullable(
                connections.getIfPresent(request.getServletConnection().getConnectionId()));
    }

    @Override
    public InternalHttpUpgradeHandler getInternalUpgradeHandler(
            SocketWrapperBase<?> socket, Adapter adapter, @Nullable Request upgraded) {
        Optional<Connection> found = AccountedEndpoint.connectionOf(socket);
        var handler = new Http2AsyncUpgradeHandler(this, adapter, upgraded, socket) {
            final AtomicInteger openStreams = activeRemoteStreamCount;

            /** Tomcat tells every request of its reset, except the one that was upgraded. */
            @Override
            public void reset(int stream, long errorCode) {
                if (stream == UPGRADED_STREAM) {
                    found.ifPresent(Connection::resetUpgradedStream);
                }
                try {
                    super.reset(stream, errorCode);
                } catch (Exception protocolError) {
                    AccountedHttp2.<RuntimeException>rethrow(protocolError);
                }
            }
        };
        found.ifPresent(connection -> {
            connections.put(handler.getServletConnection().getConnectionId(), connection);
            connection.upgradeToHttp2(handler.openStreams);
        });
        return handler;
    }

    /** Tomcat's type for a protocol error is not public, so it cannot be declared. */
    @SuppressWarnings("unchecked")
    private static <T extends Exception> void rethrow(Exception failure) throws T {
        throw (T) failure;
    }
}
