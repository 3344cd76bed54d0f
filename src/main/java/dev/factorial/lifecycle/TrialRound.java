package dev.factorial.lifecycle;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A few checked values, which between them run every inner loop of a kernel. They need one slab of memory. */
final class TrialRound implements Consumer<Kernel> {
    private static final List<Expression> VALUES = Stream.concat(
                    IntStream.of(1500, 2600, 4500, 7000, 12_000).mapToObj(MathFunction.FACTORIAL::of),
                    Stream.of(MathFunction.BINOMIAL.of(Long.MAX_VALUE, 500)))
            .toList();

    private final Workers workers = new Workers(1, new Buffers());
    private final PrimeSieve sieve;
    private final WarmUpThrottle throttle;

    TrialRound(PrimeSieve sieve, WarmUpThrottle throttle) {
        this.sieve = sieve;
        this.throttle = throttle;
    }

    @Override
    public void accept(Kernel kernel) {
        try (Team team = workers.team(1, () -> {
            throttle.pauseIfBusy();
            return false;
        })) {
            for (Expression value : VALUES) {
                Arithmetic arithmetic = new Arithmetic(kernel, Radix.of(10), team);
                if (!value.isValue(value.compute(new Products(sieve::upTo, 0, arithmetic), Algorithm.AUTO), team)) {
                    throw new CheckFailedException("the residue of " + value + " is wrong");
                }
            }
        }
    }
}
