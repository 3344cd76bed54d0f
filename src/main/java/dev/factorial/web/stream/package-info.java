/**
 * Getting a body onto a socket without holding a thread. This is the only package that knows Tomcat, and it knows no
 * route.
 */
@NullMarked
package dev.factorial.web.stream;

import org.jspecify.annotations.NullMarked;
