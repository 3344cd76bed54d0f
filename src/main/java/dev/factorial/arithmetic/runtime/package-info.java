/**
 * What a computation runs on: threads, reusable work buffers, and the facts about the JVM that size them. No
 * mathematics belongs here.
 */
@NullMarked
package dev.factorial.arithmetic.runtime;

import org.jspecify.annotations.NullMarked;
