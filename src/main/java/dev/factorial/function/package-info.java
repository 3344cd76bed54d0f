/**
 * The functions that the service offers: {@code MathFunction} is their table, and each has one short class. The layers
 * above know only an {@code Expression}, which is a function with its arguments.
 */
@NullMarked
package dev.factorial.function;

import org.jspecify.annotations.NullMarked;
