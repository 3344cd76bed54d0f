package dev.factorial.web.stream;

import java.io.IOException;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** Tomcat's usual protocol, with two additions: its sockets are accounted for, and a request can reach its own. */
public final class StreamingProtocol extends Http11NioProtocol {
    /** Tomcat leaves the notes from 17 up to protocols. */
    private static final int SOCKET_NOTE = 17;

    /** Public because Tomcat makes it by name. */
    public StreamingProtocol() {
        super(new AccountedEndpoint());
    }

    void share(SendBuffers buffers) {
        ((AccountedEndpoint) getEndpoint()).share(buffers);
    }

    /** Null under HTTP/2, where a request has only a stream of the socket. */
    static @Nullable SocketWrapperBase<?> socketOf(Request request) {
        return (SocketWrapperBase<?>) request.getNote(SOCKET_NOTE);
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
