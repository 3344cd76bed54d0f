package dev.factorial.web.tomcat;

import dev.factorial.web.stream.Transport;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.AbstractProtocol;
import org.apache.tomcat.util.net.SocketWrapperBase;

/** Gives each request its {@link Transport}. */
final class TransportValve extends ValveBase {
    TransportValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        var protocol = (AbstractProtocol<?>) request.getConnector().getProtocolHandler();
        int millis = protocol.getConnectionTimeout();
        long stallNanos = millis > 0 ? TimeUnit.MILLISECONDS.toNanos(millis) : Long.MAX_VALUE;
        int threads = protocol.getMaxThreads() > 0 ? protocol.getMaxThreads() : Integer.MAX_VALUE;
        var limits = new Transport.Limits(stallNanos, protocol.getMaxConnections(), threads);
        SocketWrapperBase<?> socket = AccountedProtocol.socketOf(request.getCoyoteRequest());
        request.setAttribute(
                Transport.ATTRIBUTE,
                socket == null
                        ? new Http2Response(response.getCoyoteResponse(), limits)
                        : new Http1Response(response.getCoyoteResponse(), limits, socket));
        getNext().invoke(request, response);
    }
}
