package dev.factorial.modular;

import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Primes;
import java.util.function.IntFunction;

/**
 * What a {@link RemainderPlan} runs with.
 *
 * @param sieve gives the primes up to a limit
 */
public record Workspace(Team team, MiddleProduct products, IntFunction<Primes> sieve) {}
