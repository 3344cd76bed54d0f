/** Errors as problem details: their types, their pages, and the advice that answers with them. */
@NullMarked
package dev.factorial.web.problem;

import org.jspecify.annotations.NullMarked;
