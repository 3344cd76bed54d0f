package dev.factorial.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/** Gives each request a way to close its connection without the final chunk. The servlet API has none. */
final class CutOffValve extends ValveBase {
    private static final String ATTRIBUTE = CutOffValve.class.getName();

    CutOffValve() {
        super(true);
    }

    /** To be run only from the container's callbacks for this request. */
    static Runnable forRequest(ServletRequest request) {
        return (Runnable) request.getAttribute(ATTRIBUTE);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        Runnable cutOff = () -> response.getCoyoteResponse().action(ActionCode.CLOSE_NOW, null);
        request.setAttribute(ATTRIBUTE, cutOff);
        getNext().invoke(request, response);
    }
}
