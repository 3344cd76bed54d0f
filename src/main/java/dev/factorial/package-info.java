/** The entry point. Each layer has a package below this one, and depends only on the layers under it. */
@NullMarked
package dev.factorial;

import org.jspecify.annotations.NullMarked;
