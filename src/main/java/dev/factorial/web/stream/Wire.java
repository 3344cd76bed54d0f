package dev.factorial.web.stream;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Response;

/**
 * What a transfer needs of Tomcat, and the servlet API does not offer. Its own methods are to be used only while the
 * container works on this request.
 *
 * @param patienceNanos how long a reader may take nothing
 */
record Wire(Response response, Line line, long patienceNanos) {
    /** Each write to the socket is at most this large. Every connection pays for it in heap. */
    static final int BUFFER_BYTES = 128 << 10;

    /** With its chunk's framing, a piece fits the buffer. */
    static final int PIECE_BYTES = BUFFER_BYTES - 16;

    /** Queues one chunk. The servlet's stream would also wait for the poller after each, which halves the speed. */
    void write(byte[] piece, int count) throws IOException {
        response.doWrite(ByteBuffer.wrap(piece, 0, count));
    }

    /** Sends what the socket takes without blocking. Until all is sent, the servlet's stream is not ready. */
    void flush() {
        response.action(ActionCode.CLIENT_FLUSH, null);
    }

    /**
     * Ends the body now. Completing the request would too, but Tomcat then blocks on whatever is left: the last chunk, or
     * the head of an empty answer. A stream has to be left to it.
     */
    void finish() {
        if (!line.mayHoldThread()) {
            response.action(ActionCode.CLOSE, null);
        } else if (response.getContentWritten() > 0) {
            flush();
        }
    }

    /** Closes the connection without the final chunk, or resets the stream. */
    void cut() {
        response.action(ActionCode.CLOSE_NOW, null);
    }

    /** Closes the connection after the answer. Tomcat would otherwise block to read the rest of a request's body. */
    void closeAfterwards() {
        int status = response.getStatus();
        response.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        // Tomcat takes this for an error, and the metrics would too.
        response.setStatus(status);
    }
}
