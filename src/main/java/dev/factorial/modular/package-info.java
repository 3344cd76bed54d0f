/**
 * Remainders of values that are never formed. A method first states its cost, as a {@code RemainderPlan}, so that it
 * can be refused or queued before it runs. Everything here is thread-safe.
 */
@NullMarked
package dev.factorial.modular;

import org.jspecify.annotations.NullMarked;
