package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Map;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A way to find a value modulo m, with its price.
 *
 * @param cost about as long as this many factors of a linear pass take
 */
public record RemainderPlan(double cost, ToLongFunction<Team> method) {
    public static final long MAX_MODULUS = 1_000_000_000_000_000_000L;

    public static final RemainderPlan ZERO = new RemainderPlan(0, team -> 0);

    /** For a value whose factors can be multiplied modulo anything: once for m's odd part, and once for its twos. */
    public static RemainderPlan byOnePass(long m, double factors, ToLongBiFunction<Modulus, Team> pass) {
        long twos = Long.lowestOneBit(m);
        Map<Long, RemainderPlan> parts = LongStream.of(twos, m / twos)
                .filter(part -> part > 1)
                .boxed()
                .collect(Collectors.toMap(
                        part -> part,
                        part -> new RemainderPlan(factors, team -> pass.applyAsLong(new Modulus(part), team))));
        return joined(parts);
    }

    /** Modulo the product of these coprime moduli. */
    static RemainderPlan joined(Map<Long, RemainderPlan> parts) {
        return new RemainderPlan(
                parts.values().stream().mapToDouble(RemainderPlan::cost).sum(), team -> {
                    Congruence known = Congruence.NONE;
                    for (Map.Entry<Long, RemainderPlan> part : parts.entrySet()) {
                        known = known.and(part.getValue().find(team), part.getKey());
                    }
                    return known.residue().longValueExact();
                });
    }

    public long find(Team team) {
        return method.applyAsLong(team);
    }
}
