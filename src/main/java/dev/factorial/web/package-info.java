/**
 * Routes, negotiation, problem details and OpenAPI: plain Spring MVC. Text is read in {@code web.input}, and bodies are
 * sent by {@code web.stream}.
 */
@NullMarked
package dev.factorial.web;

import org.jspecify.annotations.NullMarked;
