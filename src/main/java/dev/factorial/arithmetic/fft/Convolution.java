package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;

/** A way to find a product's coefficients. */
@FunctionalInterface
interface Convolution {
    /** Where the part of a scratch slab starts that {@link Loops} leaves alone. */
    int WORK = Buffers.START + Loops.TEMP;

    /** Writes every coefficient. To square, pass one object as both operands. */
    void multiply(Limbs longer, Limbs shorter, ProductBuilder product, Team team);
}
