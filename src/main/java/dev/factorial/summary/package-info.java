/**
 * Exact facts about a value that is never formed: its digit count, and its first and last digits. The first come from
 * its logarithm, and the last from modular arithmetic. Everything here is thread-safe.
 */
@NullMarked
package dev.factorial.summary;

import org.jspecify.annotations.NullMarked;
