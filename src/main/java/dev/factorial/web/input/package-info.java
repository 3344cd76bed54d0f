/**
 * Readers for what clients write: numbers and headers. Plain Java, which knows neither Spring nor the rest of the
 * service.
 */
@NullMarked
package dev.factorial.web.input;

import org.jspecify.annotations.NullMarked;
