package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.NullMarked;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernel's rates on one core. Each benchmark counts its floating-point operations, so "flops" reads as GFLOP/s. */
@NullMarked
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
    private static final VectorSpecies<Double> D = DoubleVector.SPECIES_PREFERRED;
    private static final Kernel KERNEL = Kernel.best();
    private static final Team TEAM = new Workers(1, new Buffers()).team(1, () -> false);
    private static final int BASE = 100_000;
    private static final int PEAK_ROUNDS = 100_000;
    private static final int PEAK_CHAINS = 10;

    @State(Scope.Thread)
    @AuxCounters
    public static class Count {
        public long flops;
    }

    /** In the level 1 cache, and in the level 2 cache. */
    @State(Scope.Thread)
    public static class Block {
        @Param({"2048", "32768"})
        public int points;
    }

    /** The sizes of the last squarings of 10^5!, 10^6!, 10^7! and 10^8!, rounded to a power of two. */
    @State(Scope.Thread)
    public static class Operand {
        @Param({"32768", "524288", "8388608", "67108864"})
        public int limbs;

        private Limbs number = Limbs.zeros(1, TEAM);

        @Setup
        public void fill() {
            SplittableRandom random = new SplittableRandom(1);
            number = new Limbs(limbs, TEAM);
            for (int i = 0; i < limbs; i++) {
                number.set(i, random.nextInt(-BASE / 2, BASE / 2));
            }
        }
    }

    /** Independent chains of fused multiply-adds, enough to fill two units of latency five. */
    @Benchmark
    public double fmaPeak(Count count) {
        var x = DoubleVector.broadcast(D, 0.5);
        var y = DoubleVector.broadcast(D, 1e-9);
        var a = y.add(1);
        var b = y.add(2);
        var c = y.add(3);
        var d = y.add(4);
        var e = y.add(5);
        var f = y.add(6);
        var g = y.add(7);
        var h = y.add(8);
        var i = y.add(9);
        var j = y.add(10);
        for (int round = 0; round < PEAK_ROUNDS; round++) {
            a = x.fma(y, a);
            b = x.fma(y, b);
            c = x.fma(y, c);
            d = x.fma(y, d);
            e = x.fma(y, e);
            f = x.fma(y, f);
            g = x.fma(y, g);
            h = x.fma(y, h);
            i = x.fma(y, i);
            j = x.fma(y, j);
        }
        count.flops += 2L * PEAK_CHAINS * PEAK_ROUNDS * D.length();
        return a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).reduceLanes(VectorOperators.ADD);
    }

    /** Forward and back. The points are zeros, which take as long as any others and never overflow. */
    @Benchmark
    public void transform(Block block, Count count) {
        int cells = block.points / KERNEL.lanes();
        Transform transform = Transform.of(KERNEL.loops(), cells);
        transform.forward(TEAM.kit().scratch(), Convolution.WORK, cells);
        transform.inverse(TEAM.kit().scratch(), Convolution.WORK, cells);
        count.flops += 2 * butterflyFlops(block.points, cells);
    }

    /** A whole squaring, with loading, products and carries, counted as just its two transforms of full depth. */
    @Benchmark
    public void square(Operand operand, Count count) {
        new Multiplier(KERNEL, BASE)
                .multiply(operand.number, operand.number, TEAM)
                .release(TEAM);
        count.flops += 2 * butterflyFlops(operand.limbs, operand.limbs);
    }

    /** The customary count: five operations for each point in each level of radix 2. */
    private static long butterflyFlops(int points, int leaves) {
        return 5L * points * Integer.numberOfTrailingZeros(leaves);
    }
}
