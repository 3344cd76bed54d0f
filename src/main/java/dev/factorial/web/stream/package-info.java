/** Sends replies without holding a thread, on the Servlet API and a {@code Transport}. */
@NullMarked
package dev.factorial.web.stream;

import org.jspecify.annotations.NullMarked;
