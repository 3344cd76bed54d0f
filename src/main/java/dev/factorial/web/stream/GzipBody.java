package dev.factorial.web.stream;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Another body, gzipped (RFC 1952). Each piece is packed alone, so a connection keeps no compressor between pieces, only
 * a checksum. That comes last, and a body that is cut lacks it.
 */
public final class GzipBody implements Body {
    /** The magic number, the method "deflate", no flags, no time, and an unknown system. */
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};

    private static final byte[] EMPTY_LAST_BLOCK = {3, 0};

    /** Packed, this fits a transfer's buffer even if it grew by a third. */
    private static final int PLAIN_BYTES = 96 << 10;

    private final Body plain;
    private final int strategy;
    private final CRC32 checksum = new CRC32();
    private long plainLength;
    private boolean begun;
    private boolean ended;

    private GzipBody(Body plain, int strategy) {
        this.plain = plain;
        this.strategy = strategy;
    }

    /** Digits have no repeats to find. Not looking for any packs them tighter, and ten times as fast. */
    public static Body ofDigits(Body plain) {
        return new GzipBody(plain, Deflater.HUFFMAN_ONLY);
    }

    public static Body ofText(Body plain) {
        return new GzipBody(plain, Deflater.DEFAULT_STRATEGY);
    }

    /** Only the length before packing is known in advance. */
    @Override
    public long length(long ofInterest) {
        return plain.length(ofInterest);
    }

    @Override
    public int read(byte[] buffer) {
        if (ended) {
            return 0;
        }
        ByteBuffer packed = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        if (!begun) {
            begun = true;
            packed.put(HEADER);
        }
        byte[] piece = new byte[PLAIN_BYTES];
        int count = plain.read(piece);
        if (count > 0) {
            checksum.update(piece, 0, count);
            plainLength += count;
            pack(piece, count, packed);
        } else {
            ended = true;
            packed.put(EMPTY_LAST_BLOCK).putInt((int) checksum.getValue()).putInt((int) plainLength);
        }
        return packed.position();
    }

    private void pack(byte[] piece, int count, ByteBuffer packed) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            // A new strategy takes one call to set, which must see no input.
            deflater.setStrategy(strategy);
            deflater.deflate(packed);
            deflater.setInput(piece, 0, count);
            deflater.deflate(packed, Deflater.SYNC_FLUSH);
            if (!deflater.needsInput() || !packed.hasRemaining()) {
                throw new IllegalStateException("a packed piece does not fit its buffer");
            }
        } finally {
            deflater.end();
        }
    }

    @Override
    public void close() {
        plain.close();
    }
}
