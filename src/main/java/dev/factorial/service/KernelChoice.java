package dev.factorial.service;

import dev.factorial.arithmetic.fft.Kernel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The kernel that computations get. They start on the scalar one, which is the faster in a cold JVM and works in any,
 * and move to the vector kernel once that has passed its trial.
 */
public final class KernelChoice {
    private final Kernel promised = Kernel.best();
    private final Kernel meanwhile = Kernel.scalar("the vector kernel is on trial");
    private volatile @Nullable Kernel settled;

    KernelChoice() {}

    /** The kernel that the trial chose; until it ends, the one that this JVM's flags should allow. */
    public Kernel expected() {
        return Objects.requireNonNullElse(settled, promised);
    }

    public Kernel current() {
        return Objects.requireNonNullElse(settled, meanwhile);
    }

    public void settle(Kernel kernel) {
        settled = kernel;
    }
}
