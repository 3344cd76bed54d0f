/**
 * Who computes what and when: the cache, shared computations, the memory budget, cancellation and metrics. Nothing
 * here knows HTTP.
 */
@NullMarked
package dev.factorial.service;

import org.jspecify.annotations.NullMarked;
