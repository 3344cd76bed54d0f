package dev.factorial.arithmetic.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.factorial.arithmetic.runtime.Jvm;
import org.junit.jupiter.api.Test;

class KernelTest {
    /** Otherwise the other tests would compare the scalar kernel with itself. */
    @Test
    void theTestsRunOnVectorsOfTheWidthThatTheBuildAsksFor() {
        assumeTrue(Jvm.isOn("UseFMA"), "this processor has no fused multiply-add");
        Kernel kernel = Kernel.best();
        int widest = Math.min(8, Integer.parseInt(Jvm.flag("MaxVectorSize").orElseThrow()) / Double.BYTES);

        assertThat(kernel.scalarReason()).isEmpty();
        assertThat(kernel.lanes()).isEqualTo(Integer.getInteger("fft.lanes", widest));
    }
}
