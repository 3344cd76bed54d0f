package dev.factorial.web.stream;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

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
        request.setAttribute(ATTRIBUTE, new Wire(response.getCoyoteResponse()));
        getNext().invoke(request, response);
    }
}
