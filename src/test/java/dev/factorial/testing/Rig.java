package dev.factorial.testing;

import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A kernel and a number of threads to compute with. All rigs share buffers, so each meets the others' old content. */
public record Rig(Kernel kernel, int threads) {
    public static final Buffers BUFFERS = new Buffers();
    public static final Kernel SCALAR = Kernel.scalar("a test asks for it");
    public static final Rig USUAL = new Rig(Kernel.best(), 2);

    /** Three threads, because they divide nothing evenly. */
    public static List<Rig> all() {
        return List.of(new Rig(Kernel.best(), 1), new Rig(Kernel.best(), 3), new Rig(SCALAR, 2));
    }

    public Team team() {
        return new Workers(threads, BUFFERS).team(threads, () -> false);
    }

    public static String text(Digits digits) {
        byte[] text = new byte[Math.toIntExact(digits.count())];
        digits.render(0, text.length, text, 0);
        return new String(text, StandardCharsets.US_ASCII);
    }

    @Override
    public String toString() {
        return kernel.lanes() + " lanes, " + threads + " threads";
    }
}
