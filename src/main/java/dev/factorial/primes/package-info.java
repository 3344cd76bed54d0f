/**
 * The shared sieve, and the exponent of a prime in a factorial or a swing.
 */
@NullMarked
package dev.factorial.primes;

import org.jspecify.annotations.NullMarked;
