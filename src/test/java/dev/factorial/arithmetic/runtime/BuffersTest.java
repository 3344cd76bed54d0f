package dev.factorial.arithmetic.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BuffersTest {
    private final Buffers buffers = new Buffers();

    @Test
    void aPageHoldsWhatWasAskedForAndIsCountedInFull() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 10_000; round++) {
            int ints = (int) Math.pow(Buffers.PAGE_INTS, random.nextDouble());
            int length = PagePool.lengthFor(ints);

            assertThat(length).isBetween(ints, 2 * ints + 8);
            assertThat(PagePool.lengthFor(length)).isEqualTo(length);
            assertThat(PagePool.bytes(length)).isGreaterThan((long) Integer.BYTES * length);
        }
    }

    @Test
    void aPageThatAResultKeptIsReplacedOnce() {
        keep(Buffers.PAGE_INTS);
        assertThat(buffers.bytes()).isZero();

        assertThat(buffers.restock()).isTrue();
        assertThat(buffers.restock()).isFalse();

        assertThat(buffers.bytes()).isEqualTo(Buffers.SLAB_BYTES);
        assertThat(buffers.lentBytes()).isZero();
    }

    @Test
    void aShortResultIsCopiedAndItsPageReused() {
        assertThat(keep(5000)).hasSize(5000);
        assertThat(buffers.bytes()).isEqualTo(Buffers.SLAB_BYTES);
        assertThat(buffers.isMissingPages()).isFalse();
    }

    @Test
    void aLongerResultIsCopiedIntoAPageThatIsThenReplaced() {
        int[] kept = keep(100_000);
        assertThat(kept.length).isBetween(100_000, 112_500);

        assertThat(buffers.restock()).isTrue();
        long stocked = buffers.bytes();
        assertThat(keep(100_001)).hasSameSizeAs(kept).isNotSameAs(kept);
        assertThat(stocked - buffers.bytes()).isEqualTo(PagePool.bytes(kept.length));
        assertThat(buffers.lentBytes()).isZero();
    }

    @Test
    void aResultWastesAtMostAnEighthOfItsArray() {
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 10_000; round++) {
            int ints = (int) Math.pow(Buffers.PAGE_INTS, random.nextDouble());

            assertThat(Kit.keptLength(ints)).isBetween(ints, Math.min(ints + ints / 8, PagePool.lengthFor(ints)));
        }
    }

    @Test
    void nothingIsReplacedBeyondTheLimitOrAfterARest() {
        keep(Buffers.PAGE_INTS);
        buffers.dropIdle();
        assertThat(buffers.restock()).isFalse();

        keep(Buffers.PAGE_INTS);
        buffers.retainAtMost(Buffers.SLAB_BYTES - 1);
        assertThat(buffers.restock()).isFalse();
        assertThat(buffers.bytes()).isZero();
    }

    private int[] keep(int ints) {
        try (Team team = new Workers(1, buffers).team(1, () -> false)) {
            return team.kit().keep(team.kit().takePage(Buffers.PAGE_INTS), ints);
        }
    }
}
