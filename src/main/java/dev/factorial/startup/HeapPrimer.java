package dev.factorial.startup;

import com.sun.management.OperatingSystemMXBean;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Jvm;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Does for a plain {@code java -jar} what {@code -Xms} and {@code -XX:+AlwaysPreTouch} would. Without it, page faults and
 * the collector take as long as the arithmetic, until the cache has filled once.
 */
@SuppressWarnings("ReachabilityFenceUsage")
final class HeapPrimer {
    /** Enough for 100,000,000!. More would only delay the start. */
    private static final long MOST_OF_A_CHOSEN_HEAP = 3072L << 20;

    /** Nobody has set that much memory aside for the service, so it takes less in advance. */
    private static final long MOST_OF_A_DEFAULT_HEAP = 1024L << 20;

    private static final int SMALL_ARRAY_BYTES = 64 << 10;

    private HeapPrimer() {}

    /**
     * Comes before any computing. From a small heap with old garbage in it, G1 would learn to start marking early, and
     * then do so at every large allocation.
     */
    static void prime(long budget) {
        // Once 45% of the heap's present size is in use, G1 starts to mark it at every large allocation.
        if (!Jvm.isChosen("MinHeapFreeRatio") && !Jvm.isChosen("MaxHeapFreeRatio")) {
            Jvm.set("MaxHeapFreeRatio", "100");
            Jvm.set("MinHeapFreeRatio", "70");
        }
        boolean chosen = Jvm.isChosen("MaxHeapSize") || Jvm.isChosen("MaxRAMPercentage");
        long wanted = Math.min(budget, chosen ? MOST_OF_A_CHOSEN_HEAP : MOST_OF_A_DEFAULT_HEAP);
        // A heap may be larger than the machine's memory, and still do for small values.
        long free =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getFreeMemorySize();
        long bytes = Math.min(wanted, free / 3 * 2);
        System.gc();
        touchForLargeArrays(bytes);
        System.gc();
        touchForSmallObjects(bytes / 8);
    }

    /** G1 places these from the bottom of the heap. Held all at once, they also make it grow. */
    private static void touchForLargeArrays(long bytes) {
        List<int[]> ballast = IntStream.range(0, (int) (bytes / Buffers.SLAB_BYTES))
                .parallel()
                .mapToObj(page -> new int[Buffers.PAGE_INTS])
                .toList();
        Reference.reachabilityFence(ballast);
    }

    /** And these from the top. */
    private static void touchForSmallObjects(long bytes) {
        IntStream.range(0, (int) (bytes / SMALL_ARRAY_BYTES))
                .parallel()
                .forEach(array -> Reference.reachabilityFence(new byte[SMALL_ARRAY_BYTES]));
    }
}
