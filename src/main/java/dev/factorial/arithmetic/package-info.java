/**
 * Natural numbers held in the base that they are printed in: multiply, square, multiply many, take a residue, render
 * a slice. Nothing here knows what a factorial is.
 */
@NullMarked
package dev.factorial.arithmetic;

import org.jspecify.annotations.NullMarked;
