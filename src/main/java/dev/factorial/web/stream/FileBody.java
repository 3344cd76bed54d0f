package dev.factorial.web.stream;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;

/** A file, or a part of one. It is read only as the client takes it, so a stalled client holds no copy. */
final class FileBody implements Body {
    private static final Logger LOG = LoggerFactory.getLogger(FileBody.class);

    private final long length;

    @GuardedBy("this")
    private final InputStream in;

    @GuardedBy("this")
    private long toSkip;

    @GuardedBy("this")
    private long left;

    FileBody(Resource file, long from, long length) throws IOException {
        this.in = file.getInputStream();
        this.length = length;
        this.toSkip = from;
        this.left = length;
    }

    @Override
    public long length(long ofInterest) {
        return length;
    }

    @Override
    public synchronized int read(byte[] buffer) {
        int count = (int) Math.min(left, Transport.PIECE_BYTES);
        try {
            in.skipNBytes(toSkip);
            toSkip = 0;
            if (in.readNBytes(buffer, 0, count) < count) {
                throw new EOFException("the file has become shorter");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        left -= count;
        return count;
    }

    @Override
    public synchronized void close() {
        try {
            in.close();
        } catch (IOException failure) {
            LOG.debug("Could not close a file", failure);
        }
    }
}
