package dev.factorial.web;

import dev.factorial.service.Lease;
import dev.factorial.web.input.ByteRange;
import dev.factorial.web.stream.Body;

/** A range of a framed value, rendered from its limbs. Closing it ends the lease. */
final class DigitsBody implements Body {
    private final Lease lease;
    private final Frame frame;
    private final ByteRange range;
    private long position;

    DigitsBody(Lease lease, Frame frame, ByteRange range) {
        this.lease = lease;
        this.frame = frame;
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
        int done = 0;
        while (done < count) {
            long digit = position + done - frame.before().length();
            if (digit < 0) {
                buffer[done] = (byte) frame.before().charAt((int) position + done);
                done++;
            } else if (digit < frame.digits()) {
                int run = (int) Math.min(count - done, frame.digits() - digit);
                lease.digits().render(digit, run, buffer, done);
                done += run;
            } else {
                buffer[done++] = (byte) frame.after().charAt((int) (digit - frame.digits()));
            }
        }
        position += count;
        return count;
    }

    @Override
    public void close() {
        lease.close();
    }
}
