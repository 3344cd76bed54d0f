package dev.factorial.web.tomcat;

import dev.factorial.web.stream.Transport;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/** Gives each request its {@link Transport}. */
final class TransportValve extends ValveBase {
    TransportValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        var protocol = (AccountedProtocol) request.getConnector().getProtocolHandler();
        TomcatResponse transport =
                protocol.transportOf(request.getCoyoteRequest()).orElse(null);
        if (transport == null) {
            // The client has gone already.
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            return;
        }
        request.setAttribute(Transport.ATTRIBUTE, transport);
        transport.connection.beginRequest();
        try {
            getNext().invoke(request, response);
        } finally {
            transport.connection.endRequest();
        }
    }
}
