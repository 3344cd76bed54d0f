package dev.factorial.web.tomcat;

import java.io.IOException;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.Response;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Tomcat's usual protocol, whose sockets are accounted for, and can be reached from their requests. */
public class AccountedProtocol extends Http11NioProtocol {
    /** Tomcat leaves the notes from 17 up to protocols. */
    private static final int SOCKET_NOTE = 17;

    /** Public because Tomcat makes it by name. */
    public AccountedProtocol() {
        super(new AccountedEndpoint());
    }

    void share(SendBuffers buffers) {
        ((AccountedEndpoint) getEndpoint()).buffers = buffers;
    }

    /** Null under HTTP/2, where a request has only a stream of the socket. */
    static @Nullable SocketWrapperBase<?> socketOf(Request request) {
        return (SocketWrapperBase<?>) request.getNote(SOCKET_NOTE);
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
                return super.service(socket);
            }
        };
    }
}
