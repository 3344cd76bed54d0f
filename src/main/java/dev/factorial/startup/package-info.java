/**
 * What the process does for its own sake and not for a request: it warms up, says when it is ready, and gives memory
 * back when it is idle.
 */
@NullMarked
package dev.factorial.startup;

import org.jspecify.annotations.NullMarked;
