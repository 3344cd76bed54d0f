package dev.factorial.web.stream;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;

/**
 * Only with a read listener does Tomcat look at the socket when asked what is available. This one throws away a body,
 * should a GET have one, so that it is not taken for the client's leaving.
 */
record BodyDiscarder(ServletInputStream in) implements ReadListener {
    static void attach(ServletInputStream in) {
        in.setReadListener(new BodyDiscarder(in));
    }

    @Override
    public void onDataAvailable() throws IOException {
        int count = 0;
        while (count >= 0 && in.isReady()) {
            count = in.read(Transfer.buffer());
        }
    }

    @Override
    public void onAllDataRead() {}

    /** The transfer hears of it too. */
    @Override
    public void onError(Throwable failure) {}
}
