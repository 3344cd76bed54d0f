package dev.factorial.web.tomcat;

import dev.factorial.web.stream.Transport;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.apache.catalina.AccessLog;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/** Gives each request its {@link Transport}. As the context's access log, it is called just before the real one. */
final class TransportValve extends ValveBase implements AccessLog {
    TransportValve() {
        super(true);
    }

    /** Empty if the connection has been closed meanwhile, and on a management port. */
    static Optional<TomcatResponse> attach(Request request) {
        Optional<TomcatResponse> transport =
                request.getConnector().getProtocolHandler() instanceof AccountedProtocol protocol
                        ? protocol.transportOf(request.getCoyoteRequest())
                        : Optional.empty();
        transport.ifPresent(found -> request.setAttribute(Transport.ATTRIBUTE, found));
        return transport;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        TomcatResponse transport = attach(request).orElse(null);
        if (transport == null) {
            // The client has gone already.
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            return;
        }
        transport.connection.beginRequest();
        try {
            getNext().invoke(request, response);
        } finally {
            transport.connection.endRequest();
        }
    }

    @Override
    public void log(Request request, Response response, long nanos) {
        if (request.getAttribute(Transport.ATTRIBUTE) instanceof TomcatResponse transport) {
            transport.restoreStatus();
        }
    }

    @Override
    public void setRequestAttributesEnabled(boolean isEnabled) {}

    @Override
    public boolean getRequestAttributesEnabled() {
        return false;
    }
}
