package dev.factorial.lifecycle;

import dev.factorial.arithmetic.runtime.Jvm;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the heap roomy while there is work, and tight when there is none. Free ratios that the user chose stay. */
final class HeapSize {
    private static final Logger LOG = LoggerFactory.getLogger(HeapSize.class);

    private static final String LEAST_FREE = "MinHeapFreeRatio";
    private static final String MOST_FREE = "MaxHeapFreeRatio";

    /** Asked before any is set here, which would count as a choice. */
    private static final boolean IS_OURS = !Jvm.isChosen(LEAST_FREE) && !Jvm.isChosen(MOST_FREE);

    /** Less than this is not worth a full collection. */
    private static final long GROWTH_BYTES = 32 << 20;

    /** In successive full collections, the serial collector gives back 0%, 10%, 40% and then all of the excess. */
    private static final int COLLECTIONS = Jvm.isOn("UseSerialGC") && Jvm.isOn("ShrinkHeapInSteps") ? 4 : 1;

    private long sizeAtRest;

    HeapSize() {
        keepRoomy();
        if (Jvm.isOn("UseParallelGC")) {
            LOG.info("The parallel collector keeps its heap while the service rests. -XX:+UseG1GC gives it back.");
        }
    }

    boolean hasGrown() {
        return Runtime.getRuntime().totalMemory() > sizeAtRest + GROWTH_BYTES;
    }

    void shrink() {
        if (IS_OURS) {
            Jvm.set(LEAST_FREE, "10");
            Jvm.set(MOST_FREE, "30");
        }
        for (int i = 0; i < COLLECTIONS; i++) {
            System.gc();
        }
        sizeAtRest = Runtime.getRuntime().totalMemory();
        keepRoomy();
        trimNativeHeap();
    }

    /** Once 45% of the heap's present size is in use, G1 starts to mark it at every large allocation. */
    private static void keepRoomy() {
        if (IS_OURS) {
            Jvm.set(MOST_FREE, "100");
            Jvm.set(LEAST_FREE, "70");
        }
    }

    /** The C library keeps what the JIT has freed, unless it is told not to. */
    private static void trimNativeHeap() {
        try {
            ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
            ManagementFactory.getPlatformMBeanServer().invoke(commands, "systemTrimNativeHeap", null, null);
        } catch (JMException | RuntimeException missing) {
            LOG.debug("This JVM cannot trim its native heap", missing);
        }
    }
}
