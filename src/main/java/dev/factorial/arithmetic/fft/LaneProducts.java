package dev.factorial.arithmetic.fft;

/**
 * Multiplies by one number in each vector lane, which is transformed only once. Numbers are rows of one vector in the
 * scratch slab. A product that fails the round-off check is redone by long multiplication, which is exact at these lengths.
 */
final class LaneProducts {
    private final Multiplier multiplier;
    private final Loops loops;
    private final int lanes;
    private final Columns columns;
    private final double[] z;
    private final int factorAt;
    private final int factorRows;
    private final int points;
    private final Transform transform;
    private final int x;
    private final int y;

    /** For products of {@code rows} rows at most. It overwrites the slab from {@code freeAt} on. */
    LaneProducts(
            Multiplier multiplier, Columns columns, double[] z, int factorAt, int factorRows, int rows, int freeAt) {
        this.multiplier = multiplier;
        this.loops = multiplier.loops();
        this.lanes = loops.lanes();
        this.columns = columns;
        this.z = z;
        this.factorAt = factorAt;
        this.factorRows = factorRows;
        this.points = Plan.pointsForLanes(rows);
        this.transform = Transform.of(loops, points);
        this.x = freeAt;
        this.y = x + 2 * points * lanes + Limbs.MAX_LANES;
        transform(factorAt, factorRows, y);
    }

    /** Writes the product, with as many rows as both numbers have together, at {@code to}. */
    void multiply(int at, int rows, int to) {
        transform(at, rows, x);
        loops.multiplyPoints(z, x, y, points);
        transform.inverse(z, x, points);
        RoundOffCheck check = new RoundOffCheck(multiplier.base());
        loops.carryRows(z, x, points, 1.0 / points, to, rows + factorRows, check);
        if (check.passes()) {
            multiplier.recordRoundOff(check.roundOff());
        } else {
            multiplier.recordRedo();
            columns.multiplyExactly(at, rows, factorAt, factorRows, to);
        }
    }

    /** The first {@code points} rows become the real parts, and any others the imaginary parts. */
    private void transform(int from, int rows, int at) {
        int low = Math.min(rows, points);
        loops.copyRows(z, from, lanes, at, 2 * lanes, low);
        loops.clear((points - low) * lanes, z, at + 2 * low * lanes, 2);
        loops.copyRows(z, from + low * lanes, lanes, at + lanes, 2 * lanes, rows - low);
        loops.clear((points - rows + low) * lanes, z, at + lanes + 2 * (rows - low) * lanes, 2);
        transform.forward(z, at, points);
    }
}
