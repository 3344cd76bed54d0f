/**
 * What a formula is worth. {@code Simplifier} turns its tree into a {@code Term}, in which products have cancelled. One
 * {@code Evaluator} for each kind of number then finds the term's value, and {@code Solver} picks and prices the one that
 * the question needs.
 */
@NullMarked
package dev.factorial.formula;

import org.jspecify.annotations.NullMarked;
