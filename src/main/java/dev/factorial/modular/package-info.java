/**
 * Remainders of values that are never formed. A method first states its cost, as a {@code RemainderPlan}, so that it
 * can be refused or queued before it runs. Only a {@code FactoredModulus} has state.
 */
@NullMarked
package dev.factorial.modular;

import org.jspecify.annotations.NullMarked;
