package dev.factorial.web.stream;

import java.nio.ByteBuffer;

/** A short body that already exists. */
public final class BytesBody implements Body {
    private final ByteBuffer bytes;

    public BytesBody(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    public static Body empty() {
        return new BytesBody(new byte[0]);
    }

    @Override
    public long length(long ofInterest) {
        return bytes.capacity();
    }

    @Override
    public int read(byte[] buffer) {
        int count = Math.min(buffer.length, bytes.remaining());
        bytes.get(buffer, 0, count);
        return count;
    }
}
