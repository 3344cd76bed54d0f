package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Kit;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The complex points of one large transform, as a matrix whose rows lie in borrowed slabs. */
final class Grid implements AutoCloseable {
    /** Unused doubles after each row, so that the points of one column do not all map to the same cache set. */
    private static final int ROW_GAP = 72;

    private final Shape shape;
    private final Kit kit;
    private final double[] @Nullable [] slabs;

    /**
     * The matrix's dimensions. The number of columns is a power of two. A <em>tile</em> is a group of
     * {@code tileColumns} adjacent columns, which are transformed together.
     */
    record Shape(int rows, int columns, int tileColumns) {
        private static final int MAX_COLUMNS = 65_536;

        /** Rows are far longer than columns, since a row is read in order and a tile in pieces. */
        private static final int ASPECT = 64;

        /** A tile is wide enough for the prefetcher to catch on, even though it then outgrows the level 2 cache. */
        private static final int IDEAL_TILE_COLUMNS = 512;

        private static final int MAX_TILE_POINTS = 1 << 18;

        /** With this many tiles, several threads have work. */
        private static final int MIN_TILES = 8;

        static Shape of(int points) {
            int ideal = Integer.highestOneBit((int) (ASPECT * Math.sqrt(points)));
            int columns = Math.min(Math.min(ideal, MAX_COLUMNS), Integer.lowestOneBit(points));
            int rows = points / columns;
            int wanted = Math.min(IDEAL_TILE_COLUMNS, columns / MIN_TILES);
            return new Shape(rows, columns, Integer.highestOneBit(Math.min(wanted, MAX_TILE_POINTS / rows)));
        }

        int tiles() {
            return columns / tileColumns;
        }

        int slabs() {
            return (rows + rowsPerSlab() - 1) / rowsPerSlab();
        }

        private int rowsPerSlab() {
            return Buffers.SLAB_DOUBLES / rowDoubles();
        }

        private int rowDoubles() {
            return 2 * columns + ROW_GAP;
        }
    }

    Grid(Shape shape, Team team) {
        this.shape = shape;
        this.kit = team.kit();
        this.slabs = new double[shape.slabs()][];
        try {
            team.forEach(
                    slabs.length, (alone, index) -> slabs[index] = alone.kit().takeSlab());
        } catch (RuntimeException | Error failure) {
            close();
            throw failure;
        }
    }

    double[] slabOf(int row) {
        return Objects.requireNonNull(slabs[row / shape.rowsPerSlab()]);
    }

    int startOf(int row) {
        return Buffers.START + row % shape.rowsPerSlab() * shape.rowDoubles();
    }

    @Override
    public void close() {
        for (int index = slabs.length - 1; index >= 0; index--) {
            if (slabs[index] != null) {
                kit.giveBack(slabs[index]);
            }
        }
    }
}
