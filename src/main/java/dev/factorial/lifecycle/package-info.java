/**
 * What the process does for its own sake and not for a request: it checks its settings, warms up, says when it is
 * ready, gives memory back when it is idle, and stops gracefully.
 */
@NullMarked
package dev.factorial.lifecycle;

import org.jspecify.annotations.NullMarked;
