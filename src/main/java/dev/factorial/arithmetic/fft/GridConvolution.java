package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;

/**
 * Multiplies by transforms that are larger than the cache, in three passes over memory, each shared among threads.
 *
 * <p>With the points laid out as a {@link Grid}, the top levels of the {@link TwiddleTree} combine only points of one
 * column, and the lower levels only points of one row.
 *
 * <ol>
 *   <li>Each tile of columns is loaded into the cache, goes through the top levels, and is copied to the grid.
 *   <li>Each row goes through the lower levels, is multiplied, and is transformed back through them.
 *   <li>Each tile is copied from the grid, goes back through the top levels, and is carried into limbs.
 * </ol>
 */
final class GridConvolution implements Convolution {
    private final Loops loops;
    private final Plan plan;
    private final Grid.Shape shape;
    private final Transform columnTransform;
    private final TwiddleTree rowTree;
    private final int rowCells;
    private final int tileCells;

    /** Doubles in one row of a tile. */
    private final int tileWidth;

    GridConvolution(Loops loops, Plan plan) {
        this.loops = loops;
        this.plan = plan;
        this.shape = Grid.Shape.of(plan.points());
        this.columnTransform = Transform.of(loops, shape.rows());
        this.rowCells = shape.columns() / loops.lanes();
        this.rowTree = TwiddleTree.of(rowCells);
        this.tileCells = shape.rows() * shape.tileColumns() / loops.lanes();
        this.tileWidth = 2 * shape.tileColumns();
    }

    @Override
    public void multiply(Limbs longer, Limbs shorter, ProductBuilder product, Team team) {
        try (Grid factor = new Grid(shape, team)) {
            splitColumns(shorter, 0, factor, team);
            if (longer == shorter) {
                multiplyRows(factor, factor, team);
                joinColumns(factor, 0, product, team);
                return;
            }
            // With a single block, each of the factor's rows is transformed just before it is used, with the same
            // roots.
            if (plan.blocks() > 1) {
                team.forEach(
                        shape.rows(),
                        (alone, row) ->
                                rowTransform(row, alone).forward(factor.slabOf(row), factor.startOf(row), rowCells));
            }
            // Giving each thread a block of its own saves waiting between passes. But each then needs a grid, so this
            // is done only if a grid fits one slab.
            team.forEachDivisible(plan.blocks(), shape.slabs() == 1, (threads, block) -> {
                try (Grid grid = new Grid(shape, threads)) {
                    splitColumns(longer, plan.windowStart(block), grid, threads);
                    multiplyRows(grid, factor, threads);
                    joinColumns(grid, block, product, threads);
                }
            });
        }
    }

    private void splitColumns(Limbs limbs, long windowStart, Grid grid, Team team) {
        int parts = team.partsFor(shape.tiles());
        team.forEach(parts, (alone, part) -> {
            double[] z = alone.kit().scratch();
            for (int column = firstColumn(part, parts);
                    column < firstColumn(part + 1, parts);
                    column += shape.tileColumns()) {
                alone.checkCancelled();
                for (int row = 0; row < shape.rows(); row++) {
                    long first = windowStart + (long) row * shape.columns() + column;
                    int at = WORK + row * tileWidth;
                    limbs.load(loops, first, shape.tileColumns(), z, at, 2);
                    limbs.load(loops, first + plan.points(), shape.tileColumns(), z, at + loops.lanes(), 2);
                }
                columnTransform.forward(z, WORK, tileCells);
                for (int row = 0; row < shape.rows(); row++) {
                    System.arraycopy(
                            z, WORK + row * tileWidth, grid.slabOf(row), grid.startOf(row) + 2 * column, tileWidth);
                }
            }
        });
    }

    private void multiplyRows(Grid grid, Grid factor, Team team) {
        team.forEach(shape.rows(), (alone, row) -> {
            int at = grid.startOf(row);
            Transform transform = rowTransform(row, alone);
            if (grid != factor && plan.blocks() == 1) {
                transform.forward(factor.slabOf(row), at, rowCells);
            }
            transform.multiply(
                    grid.slabOf(row),
                    at,
                    rowCells,
                    factor.slabOf(row),
                    at,
                    alone.kit().scratch());
        });
    }

    private void joinColumns(Grid grid, int block, ProductBuilder product, Team team) {
        int parts = team.partsFor(shape.tiles());
        double scale = (double) loops.lanes() / plan.points();
        long valid = plan.firstValid(block);
        team.forEach(parts, (alone, part) -> {
            double[] z = alone.kit().scratch();
            ProductBuilder.Writer writer = product.writer(2 * shape.rows());
            for (int column = firstColumn(part, parts);
                    column < firstColumn(part + 1, parts);
                    column += shape.tileColumns()) {
                alone.checkCancelled();
                for (int row = 0; row < shape.rows(); row++) {
                    System.arraycopy(
                            grid.slabOf(row), grid.startOf(row) + 2 * column, z, WORK + row * tileWidth, tileWidth);
                }
                columnTransform.inverse(z, WORK, tileCells);
                for (int row = 0; row < shape.rows(); row++) {
                    long first = plan.windowStart(block) + (long) row * shape.columns() + column;
                    int at = WORK + row * tileWidth;
                    writer.write(2 * row, first, shape.tileColumns(), valid, z, at, scale);
                    writer.write(
                            2 * row + 1,
                            first + plan.points(),
                            shape.tileColumns(),
                            valid,
                            z,
                            at + loops.lanes(),
                            scale);
                }
            }
        });
    }

    private Transform rowTransform(int row, Team alone) {
        TwiddleTree above = columnTransform.tree();
        rowTree.writeRootsUnder(
                above.digitReversed(above.levels(), row),
                shape.rows(),
                alone.kit().scratch(),
                WORK);
        return new Transform(loops, rowTree, alone.kit().scratch(), WORK);
    }

    private int firstColumn(int part, int parts) {
        return shape.tiles() * part / parts * shape.tileColumns();
    }
}
