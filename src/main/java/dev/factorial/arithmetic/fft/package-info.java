/**
 * The multiplication kernel. Start at Multiplier, which picks a method; TwiddleTree explains the transform, and Loops
 * lists the inner loops, which exist once as vector and once as scalar code.
 */
@NullMarked
package dev.factorial.arithmetic.fft;

import org.jspecify.annotations.NullMarked;
