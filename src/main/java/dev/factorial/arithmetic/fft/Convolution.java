package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;

/** A way to find a product's coefficients. */
@FunctionalInterface
interface Convolution {
    /** The first index of a scratch slab for working data. {@link Loops} may overwrite what lies before it. */
    int WORK = Buffers.START + Loops.TEMP;

    /** Writes every coefficient. To square, pass one object as both operands. */
    void multiply(Limbs longer, Limbs shorter, ProductBuilder product, Team team);
}
