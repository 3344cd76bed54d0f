package dev.factorial.startup;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.util.function.Consumer;

/** A few checked factorials, which between them run every inner loop of a kernel. They need one slab of memory. */
final class TrialRound implements Consumer<Kernel> {
    private static final int[] SIZES = {1500, 2600, 4500, 7000, 12_000};

    private final Workers workers = new Workers(1, new Buffers());
    private final Primes primes;
    private final Courtesy courtesy;

    TrialRound(PrimeSieve sieve, Courtesy courtesy) {
        this.primes = sieve.upTo(SIZES[SIZES.length - 1]);
        this.courtesy = courtesy;
    }

    @Override
    public void accept(Kernel kernel) {
        try (Team team = workers.team(1, () -> {
            courtesy.giveWay();
            return false;
        })) {
            for (int n : SIZES) {
                Arithmetic arithmetic = new Arithmetic(kernel, Radix.of(10), team);
                Digits value = Formula.FACTORIAL.compute(n, Algorithm.AUTO, primes, arithmetic);
                if (value.residue(team) != Formula.FACTORIAL.residue(n, team)) {
                    throw new ArithmeticException("the residue of " + n + "! is wrong");
                }
            }
        }
    }
}
