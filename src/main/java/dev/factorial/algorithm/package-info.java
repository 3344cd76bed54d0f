/**
 * One class for each way to multiply a value out. They share the arithmetic and differ only in what they multiply, so
 * each should read like its formula. {@code Products} is the entry point.
 */
@NullMarked
package dev.factorial.algorithm;

import org.jspecify.annotations.NullMarked;
