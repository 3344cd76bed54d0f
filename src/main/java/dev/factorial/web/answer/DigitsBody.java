package dev.factorial.web.answer;

import dev.factorial.service.Lease;
import dev.factorial.web.input.ByteRange;
import dev.factorial.web.stream.Body;

/** A range of a value with its envelope, rendered from its limbs. Closing it ends the lease. */
final class DigitsBody implements Body {
    private final Lease lease;
    private final DigitsEnvelope envelope;
    private final ByteRange range;
    private long position;

    DigitsBody(Lease lease, DigitsEnvelope envelope, ByteRange range) {
        this.lease = lease;
        this.envelope = envelope;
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
            long digit = position + done - envelope.before().length();
            if (digit < 0) {
                buffer[done] = (byte) envelope.before().charAt((int) position + done);
                done++;
            } else if (digit < envelope.digits()) {
                int run = (int) Math.min(count - done, envelope.digits() - digit);
                lease.digits().render(digit, run, buffer, done);
                done += run;
            } else {
                buffer[done++] = (byte) envelope.after().charAt((int) (digit - envelope.digits()));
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
