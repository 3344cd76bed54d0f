package dev.factorial.summary;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.util.function.IntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** @deprecated Use {@link RemainderPlan}. */
@Deprecated
public record Remainder(double cost, ToLongFunction<Team> method) {
    public static final long MAX_MODULUS = 1_000_000_000_000_000_000L;
    public static final Remainder ZERO = of(RemainderPlan.ZERO);

    static Remainder of(RemainderPlan plan) {
        return of(plan, limit -> new PrimeSieve().upTo(limit));
    }

    public static Remainder of(RemainderPlan plan, IntFunction<Primes> sieve) {
        MiddleProduct products = new MiddleProduct(Kernel.scalar("a plain plan has no transforms"));
        return new Remainder(
                plan.cost(),
                team -> plan.find(new Workspace(team, products, sieve)).longValueExact());
    }

    public static Remainder byOnePass(long m, double factors, ToLongBiFunction<Modulus, Team> pass) {
        return of(RemainderPlanner.plain(m)
                .byOnePass(factors, (modulus, workspace) -> pass.applyAsLong(modulus, workspace.team()))
                .orElseThrow());
    }

    public long find(Team team) {
        return method.applyAsLong(team);
    }
}
