/**
 * One class for each way to compute a factorial, and the swing. They share the arithmetic and differ only in what
 * they multiply, so each should read like its formula.
 */
@NullMarked
package dev.factorial.algorithm;

import org.jspecify.annotations.NullMarked;
