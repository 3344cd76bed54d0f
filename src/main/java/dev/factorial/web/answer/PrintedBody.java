package dev.factorial.web.answer;

import dev.factorial.arithmetic.Printed;
import dev.factorial.service.Lease;
import dev.factorial.web.input.ByteRange;
import dev.factorial.web.stream.Body;
import java.util.List;

/** A range of a text whose long numbers are rendered from their limbs. Closing it ends the lease. */
final class PrintedBody implements Body {
    private final Lease lease;
    private final List<Printed> parts;
    private final ByteRange range;
    private long position;

    PrintedBody(Lease lease, List<Printed> parts, ByteRange range) {
        this.lease = lease;
        this.parts = parts;
        this.range = range;
        this.position = range.start();
    }

    @Override
    public long length(long ofInterest) {
        return range.end() - range.start();
    }

    @Override
    public int read(byte[] buffer) {
        int count = (int) Math.min(buffer.length, range.end() - position);
        long start = 0;
        for (Printed part : parts) {
            long from = Math.max(position, start);
            long to = Math.min(position + count, start + part.length());
            if (from < to) {
                part.render(from - start, (int) (to - from), buffer, (int) (from - position));
            }
            start += part.length();
        }
        position += count;
        return count;
    }

    @Override
    public void close() {
        lease.close();
    }
}
