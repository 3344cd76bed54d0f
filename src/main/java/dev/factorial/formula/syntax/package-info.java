/** A formula as text and as a tree: the one grammar, and the two ways back, as text and as MathML. Nothing is computed here. */
@NullMarked
package dev.factorial.formula.syntax;

import org.jspecify.annotations.NullMarked;
