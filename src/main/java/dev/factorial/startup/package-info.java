/**
 * What the process does for its own sake and not for a request: warming up, and sizing its heap.
 */
@NullMarked
package dev.factorial.startup;

import org.jspecify.annotations.NullMarked;
