/** What springdoc cannot derive from the controller: shared components, and each function's part. */
@NullMarked
package dev.factorial.web.openapi;

import org.jspecify.annotations.NullMarked;
