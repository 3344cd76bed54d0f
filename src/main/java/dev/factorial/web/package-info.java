/**
 * HTTP: routes, reading n, negotiation, ranges, streaming, problem details and OpenAPI.
 */
@NullMarked
package dev.factorial.web;

import org.jspecify.annotations.NullMarked;
