package dev.factorial.summary;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** @deprecated Use {@link RemainderPlan}. */
@Deprecated
public record Remainder(double cost, ToLongFunction<Team> method) {
    public static final long MAX_MODULUS = RemainderPlan.MAX_MODULUS;
    public static final Remainder ZERO = of(RemainderPlan.ZERO);

    public static Remainder of(RemainderPlan plan) {
        return new Remainder(plan.cost(), plan.method());
    }

    public static Remainder byOnePass(long m, double factors, ToLongBiFunction<Modulus, Team> pass) {
        return of(RemainderPlan.byOnePass(m, factors, pass));
    }

    public long find(Team team) {
        return method.applyAsLong(team);
    }
}
