package dev.factorial.service;

import dev.factorial.formula.Outcome;

/** A formula's answer, with its plan's {@link FormulaPlan#textBytes}, which decides whether it is compressed. */
public record FormulaResult(Outcome outcome, long plannedBytes) {}
