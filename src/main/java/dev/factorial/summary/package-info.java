/**
 * Exact facts about a value that is too large to compute: its digit count, first digits, last non-zero digits and
 * trailing zeros. The front of the value comes from its logarithm and the back from modular arithmetic. Everything here
 * is thread-safe, and depends on no other package of the project.
 */
@NullMarked
package dev.factorial.summary;

import org.jspecify.annotations.NullMarked;
