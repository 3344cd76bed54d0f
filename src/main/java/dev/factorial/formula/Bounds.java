package dev.factorial.formula;

import dev.factorial.modular.Allowance;

/**
 * What an instance allows a formula.
 *
 * @param maxN the most terms that are multiplied out, and the largest argument of a function that has no summary beyond
 * @param maxLogarithm of the longest exact value
 * @param maxCost of all the work, in the units of {@link dev.factorial.modular.RemainderPlan#cost}
 * @param allowance what a remainder may count on
 */
public record Bounds(long maxN, double maxLogarithm, double maxCost, Allowance allowance) {}
