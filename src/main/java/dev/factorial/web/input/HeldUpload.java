package dev.factorial.web.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Enumeration;
import java.util.Queue;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A body that is collected as it arrives, and then read once. A long text is held in about half its size, and each block
 * is let go as soon as it has been read.
 */
public final class HeldUpload {
    private static final int BLOCK_BYTES = 32 << 10;

    /** Up to here, the memory saved is not worth the time. */
    private static final int UNPACKED_BYTES = 256 << 10;

    private final Queue<Block> blocks = new ArrayDeque<>();
    private final ByteArrayOutputStream last = new ByteArrayOutputStream();
    private long length;
    private long bytesOfBlocks;

    @SuppressWarnings("ArrayRecordComponent")
    private record Block(byte[] bytes, boolean isPacked) {}

    public void add(byte[] piece, int count) {
        for (int from = 0, taken; from < count; from += taken) {
            taken = Math.min(count - from, BLOCK_BYTES - last.size());
            last.write(piece, from, taken);
            length += taken;
            if (last.size() == BLOCK_BYTES) {
                endBlock(length > UNPACKED_BYTES);
            }
        }
    }

    private void endBlock(boolean pack) {
        byte[] bytes = pack ? packed() : last.toByteArray();
        blocks.add(new Block(bytes, pack));
        bytesOfBlocks += bytes.length;
        last.reset();
    }

    private byte[] packed() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(BLOCK_BYTES);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        // Looking for repeats would take most of the time.
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        try (var out = new DeflaterOutputStream(packed, deflater, BLOCK_BYTES)) {
            last.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** How many bytes have been added. */
    public long length() {
        return length;
    }

    /** The heap that it holds now. */
    public long heldBytes() {
        return bytesOfBlocks + Math.min(length, BLOCK_BYTES);
    }

    /** The first 32 kB, until it is opened. */
    public byte[] start() {
        return blocks.isEmpty() ? last.toByteArray() : blocks.element().bytes();
    }

    /** Nothing may be added after this. Reading never blocks, and calls the checkpoint before each block. */
    @SuppressWarnings("JdkObsolete")
    public InputStream open(Runnable checkpoint) {
        endBlock(false);
        return new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return !blocks.isEmpty();
            }

            @Override
            public InputStream nextElement() {
                checkpoint.run();
                Block block = blocks.remove();
                bytesOfBlocks -= block.bytes().length;
                InputStream bytes = new ByteArrayInputStream(block.bytes());
                return block.isPacked() ? new InflaterInputStream(bytes) : bytes;
            }
        });
    }
}
