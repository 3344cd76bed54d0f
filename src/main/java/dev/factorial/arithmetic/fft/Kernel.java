package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Jvm;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The choice between vector and scalar loops. Both give the same digits. Vector code that the JIT cannot turn into
 * vector instructions is hundreds of times slower than scalar code, so it is chosen only where it is known to be fast.
 */
public final class Kernel {
    private final Loops loops;
    private final @Nullable String scalarReason;

    Kernel(Loops loops, @Nullable String scalarReason) {
        this.loops = loops;
        this.scalarReason = scalarReason;
    }

    /** The fastest kernel for this JVM and processor. */
    public static Kernel best() {
        Optional<String> obstacle = obstacleToVectors();
        if (obstacle.isPresent()) {
            return scalar(obstacle.get());
        }
        Loops vectors = new VectorLoops();
        return vectors.lanes() < 2 ? scalar("vectors hold only one double here") : new Kernel(vectors, null);
    }

    public static Kernel scalar(String reason) {
        return new Kernel(new ScalarLoops(), reason);
    }

    private static Optional<String> obstacleToVectors() {
        if (Jvm.flag("TieredStopAtLevel").isEmpty() || Jvm.flag("MaxVectorSize").isEmpty()) {
            return Optional.of("this JVM is not HotSpot with the C2 compiler");
        }
        if (!isC2On()) {
            return Optional.of("the C2 compiler is off; remove -XX:TieredStopAtLevel, -Xint and the like");
        }
        if (!Jvm.isOn("UseFMA")) {
            return Optional.of("fused multiply-add is missing or off");
        }
        if (Jvm.flag("UseAVX").filter(level -> Integer.parseInt(level) < 2).isPresent()) {
            return Optional.of("AVX2 is missing or off");
        }
        try {
            // The boot layer does not list a module that was loaded late, so ask for a class.
            Class.forName("jdk.incubator.vector.DoubleVector", false, Kernel.class.getClassLoader());
            return Optional.empty();
        } catch (ClassNotFoundException | LinkageError missing) {
            return Optional.of("the vector module is not loaded; pass --add-modules=jdk.incubator.vector to java");
        }
    }

    private static boolean isC2On() {
        boolean stopsEarly =
                Jvm.isOn("TieredCompilation") && !Jvm.flag("TieredStopAtLevel").equals(Optional.of("4"));
        return Jvm.isOn("UseCompiler")
                && !stopsEarly
                && !Jvm.flag("CompilationMode").equals(Optional.of("quick-only"));
    }

    /** The doubles in a vector: 1 for the scalar kernel. */
    public int lanes() {
        return loops.lanes();
    }

    /** Why the scalar kernel is in use; empty for the vector kernel. */
    public Optional<String> scalarReason() {
        return Optional.ofNullable(scalarReason);
    }

    Loops loops() {
        return loops;
    }
}
