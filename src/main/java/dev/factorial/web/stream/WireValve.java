package dev.factorial.web.stream;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.AbstractProtocol;
import org.apache.tomcat.util.net.SocketWrapperBase;

/** Gives each request its {@link Wire}. */
final class WireValve extends ValveBase {
    private static final String ATTRIBUTE = WireValve.class.getName();

    WireValve() {
        super(true);
    }

    static Wire wireOf(ServletRequest request) {
        return (Wire) request.getAttribute(ATTRIBUTE);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        SocketWrapperBase<?> socket = StreamingProtocol.socketOf(request.getCoyoteRequest());
        Line line = socket == null ? new Http2Line() : new Http1Line(socket);
        int millis = ((AbstractProtocol<?>) request.getConnector().getProtocolHandler()).getConnectionTimeout();
        long patience = millis > 0 ? TimeUnit.MILLISECONDS.toNanos(millis) : Long.MAX_VALUE;
        request.setAttribute(ATTRIBUTE, new Wire(response.getCoyoteResponse(), line, patience));
        getNext().invoke(request, response);
    }
}
