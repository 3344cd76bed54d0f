package dev.factorial.web.stream;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Response;

/**
 * What a transfer needs of its connection, and the servlet API does not offer. To be used only from the container's
 * callbacks for this request.
 */
final class Wire {
    /** Each write to the socket is at most this large. Every connection pays for it in heap. */
    static final int BUFFER_BYTES = 128 << 10;

    /** With its chunk's framing, a piece fits the buffer. */
    static final int PIECE_BYTES = BUFFER_BYTES - 16;

    private final Response response;

    Wire(Response response) {
        this.response = response;
    }

    /** Queues one chunk. The servlet's stream would also wait for the poller after each, which halves the speed. */
    void write(byte[] piece, int count) throws IOException {
        response.doWrite(ByteBuffer.wrap(piece, 0, count));
    }

    /** Sends what the socket takes without blocking. Until all is sent, the servlet's stream is not ready. */
    void flush() {
        response.action(ActionCode.CLIENT_FLUSH, null);
    }

    /** Closes the connection without the final chunk. */
    void cut() {
        response.action(ActionCode.CLOSE_NOW, null);
    }
}
