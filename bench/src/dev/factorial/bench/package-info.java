/** The comparison that bench/compare runs: the service over HTTP beside its peers, with every answer checked. */
@NullMarked
package dev.factorial.bench;

import org.jspecify.annotations.NullMarked;
