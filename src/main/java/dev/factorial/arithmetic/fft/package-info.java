/**
 * The multiplication kernel. Start at {@code Multiplier}, which picks a method. {@code TwiddleTree} explains the
 * transform, and {@code Loops} lists the inner loops, which exist once as vector and once as scalar code.
 *
 * <p>A number is a polynomial in its base, with its limbs as coefficients. A product's <em>coefficients</em> are those
 * of the product of two such polynomials; rounding and carrying turns them into limbs.
 */
@NullMarked
package dev.factorial.arithmetic.fft;

import org.jspecify.annotations.NullMarked;
