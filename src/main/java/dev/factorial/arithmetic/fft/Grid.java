package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Kit;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The points of one large transform, as rows that lie in borrowed slabs. */
final class Grid implements AutoCloseable {
    /** Keeps the same column of different rows out of the same cache set. */
    private static final int ROW_GAP = 72;

    private final Shape shape;
    private final Kit kit;
    private final double[] @Nullable [] slabs;

    /**
     * How the points are arranged. Rows have a power of two of columns, and are cut into tiles of {@code tileColumns}.
     */
    record Shape(int rows, int columns, int tileColumns) {
        private static final int MAX_COLUMNS = 65_536;

        /** Narrower tiles would waste memory bandwidth on short copies. */
        private static final int MIN_TILE_COLUMNS = 128;

        private static final int IDEAL_TILE_POINTS = 16_384;
        private static final int MAX_TILE_POINTS = 1 << 18;
        private static final int MIN_TILES = 16;

        static Shape of(int points) {
            int ideal = Integer.highestOneBit((int) (10 * Math.sqrt(points)));
            int columns = Math.min(Math.min(ideal, MAX_COLUMNS), Integer.lowestOneBit(points));
            int rows = points / columns;
            int wanted = Math.max(MIN_TILE_COLUMNS, Math.min(IDEAL_TILE_POINTS / rows, columns / MIN_TILES));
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
