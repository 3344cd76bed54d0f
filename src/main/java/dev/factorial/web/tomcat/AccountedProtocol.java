package dev.factorial.web.tomcat;

import java.io.IOException;
import java.util.Optional;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.Response;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.net.AbstractEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.springframework.http.HttpHeaders;

/** Tomcat's usual protocol, whose sockets are accounted for, and can be reached from their requests. */
public class AccountedProtocol extends Http11NioProtocol {
    /** Tomcat leaves the notes from 17 up to protocols. */
    private static final int SOCKET_NOTE = 17;

    private final AccountedHttp2 http2 = new AccountedHttp2();

    /** Public because Tomcat makes it by name. */
    public AccountedProtocol() {
        super(new AccountedEndpoint());
    }

    AccountedEndpoint endpoint() {
        return (AccountedEndpoint) getEndpoint();
    }

    /** Boot adds Tomcat's HTTP/2 with its default settings, and changes them later. */
    @Override
    public void addUpgradeProtocol(UpgradeProtocol upgrade) {
        super.addUpgradeProtocol(upgrade instanceof Http2Protocol ? http2 : upgrade);
    }

    /** Empty if the connection has been closed meanwhile. */
    Optional<TomcatResponse> transportOf(Request request) {
        SocketWrapperBase<?> socket = (SocketWrapperBase<?>) request.getNote(SOCKET_NOTE);
        long stallNanos = endpoint().stallNanos();
        return socket == null
                ? http2.connectionOf(request).map(found -> new Http2Response(request, found, stallNanos))
                : AccountedEndpoint.connectionOf(socket)
                        .map(found -> new Http1Response(request, found, stallNanos, socket));
    }

    /** An answer with an ETag has settled its own coding. Tomcat would gzip it for a {@code TE} header, and lose its length. */
    @Override
    public boolean useCompression(Request request, Response response) {
        return !response.containsHeader(HttpHeaders.ETAG) && super.useCompression(request, response);
    }

    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            @Override
            public AbstractEndpoint.Handler.SocketState service(SocketWrapperBase<?> socket) throws IOException {
                getRequest().setNote(SOCKET_NOTE, socket);
                AbstractEndpoint.Handler.SocketState state = super.service(socket);
                boolean isPartial = state == AbstractEndpoint.Handler.SocketState.LONG && !isAsync();
                AccountedEndpoint.connectionOf(socket).ifPresent(connection -> connection.setPartialRequest(isPartial));
                return state;
            }

            /** An idle socket would keep its last processor, which is four times its own size. */
            @Override
            public void recycle() {
                SocketWrapperBase<?> socket = getSocketWrapper();
                if (socket != null) {
                    socket.setAppReadBufHandler(null);
                }
                super.recycle();
            }
        };
    }
}
