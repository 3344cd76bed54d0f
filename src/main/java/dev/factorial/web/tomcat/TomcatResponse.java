package dev.factorial.web.tomcat;

import dev.factorial.web.stream.Transport;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Response;

/** What HTTP/1 and HTTP/2 have in common, on Tomcat's own response. */
abstract class TomcatResponse implements Transport {
    final Response response;
    private final Limits limits;

    TomcatResponse(Response response, Limits limits) {
        this.response = response;
        this.limits = limits;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public void write(byte[] piece, int count) throws IOException {
        response.doWrite(ByteBuffer.wrap(piece, 0, count));
    }

    @Override
    public void flush() {
        response.action(ActionCode.CLIENT_FLUSH, null);
    }

    @Override
    public void cut() {
        response.action(ActionCode.CLOSE_NOW, null);
    }

    @Override
    public void completed(int status, boolean hasUnreadBody) {
        if (hasUnreadBody) {
            response.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
        response.setStatus(status);
    }
}
