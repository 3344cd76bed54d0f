package dev.factorial.arithmetic.runtime;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The running JVM's flags, which decide how fast our code is and how much room an array takes. */
public final class Jvm {
    private static final int ARRAY_HEADER_BYTES = 16;

    /** The size of G1's regions, or 0 under another collector. */
    static final long REGION_BYTES =
            isOn("UseG1GC") ? flag("G1HeapRegionSize").map(Long::parseLong).orElse(0L) : 0;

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

    /** The share of -Xmx that can hold objects. Some collectors keep a tenth to themselves. */
    public static double usableShareOfHeap() {
        double usable = (double) Runtime.getRuntime().maxMemory();
        return flag("MaxHeapSize")
                .map(size -> usable / Double.parseDouble(size))
                .orElse(1.0);
    }

    /** The heap that an array of this content takes. G1 gives one of half a region or more whole regions. */
    public static long footprint(long contentBytes) {
        long bytes = contentBytes + ARRAY_HEADER_BYTES;
        if (REGION_BYTES == 0 || bytes < REGION_BYTES / 2) {
            return bytes;
        }
        return (bytes + REGION_BYTES - 1) / REGION_BYTES * REGION_BYTES;
    }
}
