package dev.factorial.arithmetic.runtime;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The running JVM's flags, which decide how fast our code is and how much room an array takes. */
public final class Jvm {
    private static final int ARRAY_HEADER_BYTES = 16;

    private static final long ZGC_GRANULE_BYTES = 2 << 20;

    /** The unit in which the collector gives heap to a large array: G1's region, ZGC's granule, or else 0. */
    static final long REGION_BYTES =
            isOn("UseZGC") ? ZGC_GRANULE_BYTES : isOn("UseG1GC") ? number("G1HeapRegionSize") : 0;

    /** From this size on, an array shares its regions with nothing else. */
    private static final long LARGE_ARRAY_BYTES = isOn("UseZGC") ? largestSharedUnderZgc() + 1 : REGION_BYTES / 2;

    private Jvm() {}

    /** The value of a HotSpot flag; empty if this JVM does not have it. */
    public static Optional<String> flag(String name) {
        return option(name).map(VMOption::getValue);
    }

    /** Whether the user gave the flag its value. */
    public static boolean isChosen(String flag) {
        return option(flag)
                .map(VMOption::getOrigin)
                .filter(origin -> origin != VMOption.Origin.DEFAULT && origin != VMOption.Origin.ERGONOMIC)
                .isPresent();
    }

    /** Does nothing if this JVM does not let the flag be changed. */
    public static void set(String flag, String value) {
        if (option(flag).filter(VMOption::isWriteable).isPresent()) {
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class).setVMOption(flag, value);
        }
    }

    private static Optional<VMOption> option(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(diagnostics -> diagnostics.getVMOption(name));
        } catch (IllegalArgumentException | LinkageError absent) {
            return Optional.empty();
        }
    }

    public static boolean isOn(String flag) {
        return flag(flag).map(Boolean::parseBoolean).orElse(false);
    }

    /** The value of a numeric flag, or 0 if this JVM does not have it. */
    private static long number(String flag) {
        return flag(flag).map(Long::parseLong).orElse(0L);
    }

    /**
     * The largest array that ZGC packs with others: an eighth of a medium page. That page is a 32nd of the heap,
     * rounded down to a power of two from 2 to 32 MB.
     */
    private static long largestSharedUnderZgc() {
        long mediumPage = Long.highestOneBit(number("MaxHeapSize") / 32);
        return Math.max(ZGC_GRANULE_BYTES, Math.min(mediumPage, 32 << 20)) / 8;
    }

    /**
     * The heap that can hold objects. The serial and parallel collectors keep one survivor space empty. The parallel
     * one resizes that space as it runs, and {@link Runtime#maxMemory} changes with it, so its largest size is used.
     */
    public static long usableHeapBytes() {
        long survivorRatio = isOn("UseParallelGC") ? number("MinSurvivorRatio") : 0;
        return survivorRatio == 0
                ? Runtime.getRuntime().maxMemory()
                : number("MaxHeapSize") - number("MaxNewSize") / survivorRatio;
    }

    /** The share of -Xmx that can hold objects. It is rounded down to a hundredth, so that it holds for other sizes. */
    public static double usableShareOfHeap() {
        long size = number("MaxHeapSize");
        return size == 0 ? 1 : Math.floor(100.0 * usableHeapBytes() / size) / 100;
    }

    /** The heap that an array of this content takes. G1 and ZGC give a large one whole regions. */
    public static long footprint(long contentBytes) {
        long bytes = contentBytes + ARRAY_HEADER_BYTES;
        if (REGION_BYTES == 0 || bytes < LARGE_ARRAY_BYTES) {
            return bytes;
        }
        return (bytes + REGION_BYTES - 1) / REGION_BYTES * REGION_BYTES;
    }
}
