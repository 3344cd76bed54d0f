/** Real numbers that carry a proved bound on their error, and the functions of them. Everything here is thread-safe. */
@NullMarked
package dev.factorial.real;

import org.jspecify.annotations.NullMarked;
