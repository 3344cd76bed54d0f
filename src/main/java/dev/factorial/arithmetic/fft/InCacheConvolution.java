package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;

/** Multiplies by transforms that one thread does in its caches. If the {@link Plan} has enough blocks, threads share them. */
record InCacheConvolution(Loops loops, Plan plan) implements Convolution {
    /** Each thread transforms the shorter operand for itself, which pays only if it then does this many blocks. */
    private static final int MIN_BLOCKS_FOR_A_PART = 3;

    static int threadsFor(int blocks, Team team) {
        return Math.max(1, Math.min(team.size(), blocks / MIN_BLOCKS_FOR_A_PART));
    }

    @Override
    public void multiply(Limbs longer, Limbs shorter, ProductBuilder product, Team team) {
        int blocks = plan.blocks();
        int parts = threadsFor(blocks, team);
        int points = plan.points();
        int cells = points / loops.lanes();
        Transform transform = Transform.of(loops, cells);
        team.forEach(parts, (alone, part) -> {
            double[] z = alone.kit().scratch();
            int factorAt = longer == shorter ? WORK : WORK + 2 * points;
            if (longer != shorter) {
                load(shorter, 0, z, factorAt);
                transform.forward(z, factorAt, cells);
            }
            ProductBuilder.Writer writer = product.writer(1);
            for (int block = blocks * part / parts; block < blocks * (part + 1) / parts; block++) {
                alone.checkCancelled();
                long start = plan.windowStart(block);
                load(longer, start, z, WORK);
                transform.multiply(z, WORK, cells, z, factorAt, z);
                writer.write(0, start, points, plan.firstValid(block), z, WORK, 1.0 / cells);
                writer.write(0, start + points, points, plan.firstValid(block), z, WORK + loops.lanes(), 1.0 / cells);
            }
        });
    }

    private void load(Limbs limbs, long start, double[] z, int at) {
        limbs.load(loops, start, plan.points(), z, at, 2);
        limbs.load(loops, start + plan.points(), plan.points(), z, at + loops.lanes(), 2);
    }
}
