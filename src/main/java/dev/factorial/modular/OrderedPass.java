package dev.factorial.modular;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** A pass over consecutive steps that threads share, where the results of two runs can be joined only in order. */
final class OrderedPass {
    /** A shorter run is not worth a thread. A run should also look for a cancellation this often. */
    static final int STEPS_FOR_A_LOOK = 1 << 14;

    @FunctionalInterface
    interface Run<T> {
        /** The result of {@code count} steps, from the one numbered {@code from} on. The checkpoint may throw. */
        T of(long from, long count, Runnable checkpoint);
    }

    private OrderedPass() {}

    static <T> T of(long steps, Team team, Run<T> run, BinaryOperator<T> join) {
        int parts = (int) Math.min(team.size(), steps / STEPS_FOR_A_LOOK + 1);
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(parts);
        team.forEach(parts, (alone, part) -> {
            long from = steps * part / parts;
            results.set(part, run.of(from, steps * (part + 1) / parts - from, alone::checkCancelled));
        });
        return IntStream.range(0, parts).mapToObj(results::get).reduce(join).orElseThrow();
    }

    /** Whether a run modulo this is best done in longs, by {@link Montgomery}'s multiplication. */
    static boolean suitsLongs(BigInteger modulus) {
        return modulus.testBit(0) && modulus.bitLength() <= PrimePower.MAX_BITS;
    }
}
