package dev.factorial.modular;

import static dev.factorial.function.MathFunction.FACTORIAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockProductsTest {
    private static final long LARGE_PRIME = 999_999_999_999_999_989L;
    private static final long LARGEST_PRIME = (1L << 62) - 57;

    private final Random random = new Random(18);

    @AutoClose
    private final Team team = Rig.USUAL.team();

    private final Workspace workspace = Remainders.workspace(Rig.USUAL.kernel(), team);

    private PrimePower primeOf(int bits) {
        return PrimePower.of(BigInteger.probablePrime(bits, random).longValueExact(), 1);
    }

    private static long[] blocks(PrimePower power, long low, BlockLayout layout, Workspace workspace) {
        return Arrays.stream(BlockProducts.of(power.modulus(), low, layout, workspace), 0, layout.count())
                .map(block -> Math.floorMod(block, power.value()))
                .toArray();
    }

    private static long[] multipliedOut(PrimePower power, long low, BlockLayout layout) {
        return LongStream.range(0, layout.count())
                .map(x -> power.modulus().product(low + x * layout.size() + 1, 1, layout.size()))
                .toArray();
    }

    private long byBlocks(PrimePower power, long low, long high, Allowance allowance) {
        RemainderPlan plan = RunProduct.plan(power, low, high, allowance);
        assertThat(plan.bytes()).as("it takes blocks").isPositive().isLessThanOrEqualTo(allowance.bytes());
        return plan.findLong(workspace);
    }

    @ParameterizedTest
    @MethodSource("dev.factorial.testing.Rig#all")
    void everyBlockIsRightForEveryWidthOfPrime(Rig rig) {
        try (Team threads = rig.team()) {
            Workspace own = Remainders.workspace(rig.kernel(), threads);
            for (int bits = 16; bits <= 62; bits++) {
                PrimePower power = primeOf(bits);
                int size = (1 + random.nextInt(31)) << random.nextInt(bits % 8 == 0 ? 9 : 6);
                BlockLayout layout = new BlockLayout(bits, size, 1 + random.nextInt(Math.min(4 * size, 5000)));
                long low = random.nextLong(power.p() / 2);

                assertThat(blocks(power, low, layout, own))
                        .as("%s modulo %d", layout, power.p())
                        .isEqualTo(multipliedOut(power, low, layout));
            }
            assertThat(own.products().redoneProducts()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 24, 5000 * 5000, 1L << 25, 8191 * 8191, 1L << 26})
    void atSquaresAndPowersOfTwoAndNextToThem(long n) {
        for (PrimePower power : new PrimePower[] {primeOf(28), primeOf(45), PrimePower.of(LARGEST_PRIME, 1)}) {
            Modulus modulus = power.modulus();
            long factorial = modulus.factorial(n - 2, team);
            for (long near = n - 1; near <= n + 1; near++) {
                factorial = modulus.multiply(factorial, near);
                assertThat(byBlocks(power, 0, near, Remainders.AMPLE))
                        .as("%d! modulo %d", near, power.p())
                        .isEqualTo(factorial);
            }
        }
    }

    @Test
    void seededRunsMatchTheLinearPassInAnyMemory() {
        for (int round = 0; round < 8; round++) {
            PrimePower power = round == 0 ? PrimePower.of(999_999_937, 2) : primeOf(30 + random.nextInt(33));
            long low = random.nextLong(power.p() / 2);
            long length = 40_000_000 + random.nextInt(60_000_000);
            long linear = power.modulus().product(low + 1, 1, length, team);
            long ample =
                    RunProduct.plan(power, low, low + length, Remainders.AMPLE).bytes();

            assertThat(byBlocks(power, low, low + length, Remainders.AMPLE)).isEqualTo(linear);
            assertThat(byBlocks(power, low, low + length, new Allowance(ample - 100_000, 3, 0)))
                    .isEqualTo(linear);
        }
    }

    /** Runs that end next to p/2 and to p, with no folding. ((p − 1)/2)!² ≡ ±1, and (p − 1)! ≡ −1. */
    @ParameterizedTest
    @ValueSource(longs = {100_000_007, 998_244_353, 20_000_000_089L})
    void wilsonsTheorem(long p) {
        PrimePower power = PrimePower.of(p, 1);
        Modulus modulus = power.modulus();
        long half = byBlocks(power, 0, p / 2, Remainders.AMPLE);

        assertThat(modulus.multiply(half, half)).isEqualTo(p % 4 == 1 ? p - 1 : 1);
        assertThat(byBlocks(power, 0, p - 1, Remainders.AMPLE)).isEqualTo(p - 1);
        assertThat(byBlocks(power, 0, p - 2, Remainders.AMPLE)).isEqualTo(1);
        for (long past = -2; past <= 2; past++) {
            long expected = past < 0
                    ? modulus.divide(half, modulus.product(p / 2 + past + 1, 1, -past))
                    : modulus.multiply(half, modulus.product(p / 2 + 1, 1, past));
            assertThat(Remainders.of(FACTORIAL.of(p / 2 + past), BigInteger.valueOf(p), team))
                    .isEqualTo(expected);
        }
    }

    @Test
    @Tag("soak")
    void wilsonsTheoremAtTheLargestN() {
        long p = BigInteger.TEN.pow(13).nextProbablePrime().longValueExact();

        assertThat(byBlocks(PrimePower.of(p, 1), 0, p - 1, Remainders.AMPLE)).isEqualTo(p - 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {2_000_000, 100_000_000, 30_000_000_000L})
    void itBorrowsNoMoreThanItsLayoutSays(long length) {
        BlockLayout layout = BlockLayout.cheapest(60, length);
        Buffers buffers = new Buffers();
        LongAccumulator peak = new LongAccumulator(Math::max, 0);
        try (Team watched = new Workers(2, buffers).team(2, () -> {
            peak.accumulate(buffers.lentBytes());
            return false;
        })) {
            BlockProducts.of(new Modulus(LARGE_PRIME), 0, layout, Remainders.workspace(Rig.USUAL.kernel(), watched));
        }

        assertThat(peak.get() + 3L * Long.BYTES * layout.samples()).isBetween(layout.bytes(2) / 3, layout.bytes(2));
    }

    /** A fault in a sum that is not wanted does no harm. Any other must be caught, in whichever step it falls. */
    @Test
    void aFaultThatLeavesNoRoundOffNeverGetsThrough() {
        PrimePower power = PrimePower.of(LARGE_PRIME, 1);
        BlockLayout layout = new BlockLayout(power.bits(), 512, 2000);
        long[] right = multipliedOut(power, 0, layout);
        FaultyKernel faulty = new FaultyKernel();
        try (Team alone = new Rig(faulty.kernel(), 1).team()) {
            Workspace own = Remainders.workspace(faulty.kernel(), alone);
            assertThat(blocks(power, 0, layout, own)).isEqualTo(right);
            long runs = faulty.runs();
            List<String> caught = new ArrayList<>();
            for (long run = 0; run < runs; run++) {
                faulty.miscalculate(run, 1);
                try {
                    assertThat(blocks(power, 0, layout, own)).isEqualTo(right);
                } catch (ArithmeticException fault) {
                    caught.add(fault.getMessage());
                }
            }

            assertThat(caught)
                    .hasSizeGreaterThan((int) runs / 2)
                    .anyMatch(message -> message.contains("one polynomial"))
                    .anyMatch(message -> message.contains("a block's product"));
        }
    }

    @Test
    void aFaultThatShowsAsRoundOffIsMended() {
        PrimePower power = PrimePower.of(LARGE_PRIME, 1);
        BlockLayout layout = new BlockLayout(power.bits(), 512, 2000);
        FaultyKernel faulty = new FaultyKernel();
        Workspace own = Remainders.workspace(faulty.kernel(), team);

        faulty.miscalculate(5, 0.6);

        assertThat(blocks(power, 0, layout, own)).isEqualTo(multipliedOut(power, 0, layout));
        assertThat(own.products().redoneProducts()).isEqualTo(1);
    }
}
