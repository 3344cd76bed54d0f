package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;

/** Long multiplication, for a short operand: every limb times every limb. Sums this short are exact in doubles. */
record Schoolbook(Loops loops) implements Convolution {
    /**
     * The most limbs in the shorter operand; from about here a transform is faster. A multiple of
     * {@link Limbs#MAX_LANES}.
     */
    static final int MAX_LIMBS = 48;

    private static final int RUN = Loops.CARRY_RUN;
    private static final int MIN_RUNS_FOR_A_THREAD = 16;

    private static final int SHORT_AT = WORK;
    private static final int LONG_AT = SHORT_AT + 2 * MAX_LIMBS;
    private static final int OUT_AT = LONG_AT + RUN;

    @Override
    public void multiply(Limbs longer, Limbs shorter, ProductBuilder product, Team team) {
        int runs = (product.coefficients() + RUN - 1) / RUN;
        int parts = team.partsFor(Math.max(1, runs / MIN_RUNS_FOR_A_THREAD));
        int lead = Limbs.pad(shorter.size());
        team.forEach(parts, (alone, part) -> {
            double[] z = alone.kit().scratch();
            ProductBuilder.Writer writer = product.writer(1);
            shorter.load(loops, 0, lead, z, SHORT_AT, 1);
            for (long run = (long) runs * part / parts; run < runs * (part + 1L) / parts; run++) {
                long first = run * RUN;
                int count = (int) Math.min(RUN, (product.coefficients() - first + 31) & -32);
                longer.load(loops, first - lead, lead + count, z, LONG_AT - lead, 1);
                loops.convolve(z, LONG_AT, SHORT_AT, shorter.size(), OUT_AT, count);
                writer.write(0, first, count, first, z, OUT_AT, 1);
            }
        });
    }
}
