/** The routes: the controller, the resolver of its arguments, and their configuration. */
@NullMarked
package dev.factorial.web;

import org.jspecify.annotations.NullMarked;
