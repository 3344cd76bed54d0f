package dev.factorial.service;

import dev.factorial.formula.Outcome;

/** @param plannedBytes its plan's {@link FormulaPlan#textBytes}, which decides whether it is compressed */
public record FormulaResult(Outcome outcome, long plannedBytes) {}
