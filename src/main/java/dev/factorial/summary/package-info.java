/**
 * Exact facts about a value that is never formed: its digit count, its first and last digits, and its remainders. The
 * front of a value comes from its logarithm, and all else from modular arithmetic. Everything here is thread-safe.
 */
@NullMarked
package dev.factorial.summary;

import org.jspecify.annotations.NullMarked;
