/** All use of Tomcat's own classes. The other packages see only a {@code Transport}. */
@NullMarked
package dev.factorial.web.tomcat;

import org.jspecify.annotations.NullMarked;
