package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.fft.MiddleProduct.Operand;
import dev.factorial.arithmetic.fft.Montgomery;
import dev.factorial.arithmetic.runtime.Team;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAccumulator;

/**
 * The products of consecutive blocks of numbers modulo q, in a time near the square root of their total length, by
 * shifting sample points (Bostan, Gaudry and Schost).
 *
 * <p>Block x of d numbers after a has the product g(x) = (a + dx + 1) ⋯ (a + dx + d), a polynomial of degree d. So the
 * samples g(0), …, g(d) give all later ones by Lagrange's formula, whose sums are one {@link MiddleProduct}:
 *
 * <pre>    g(x) = x! / (x − d − 1)! · Σ w(i) / (x − i),   where w(i) = (−1)^(d − i) · g(i) / (i! (d − i)!)</pre>
 *
 * With the samples up to g(4d + 1), the products g(2x) · g(2x + 1) are the first 2d + 1 blocks of twice the size. That
 * is the invariant: at size d, the first d + 1 blocks are known.
 *
 * <p>For a = 0 and d = 1, the samples 1, 2 extend to 3, 4, 5, 6, which pair to 2, 12, 30. Those extend to 56, 90, ….
 *
 * <p>The formula divides only by numbers below the count of samples, so q must have no prime factor that small.
 */
final class BlockProducts {
    private static final int BLOCKS_MULTIPLIED_OUT = 2;

    private final Modulus modulus;
    private final Montgomery residues;
    private final Workspace workspace;
    private final long[] samples;

    // In Montgomery's form.
    private final long[] factorials;
    private final long[] inverseFactorials;

    private BlockProducts(Modulus modulus, int count, Workspace workspace) {
        this.modulus = modulus;
        this.workspace = workspace;
        residues = new Montgomery(modulus.value());
        samples = new long[count];
        factorials = new long[count];
        inverseFactorials = new long[count];
        long lastInverse = modulus.divide(1, modulus.factorial(count - 1, workspace.team()));
        workspace.team().forEach(2, (alone, which) -> {
            if (which == 0) {
                fillFactorials(alone);
            } else {
                fillInverseFactorials(lastInverse, alone);
            }
        });
    }

    /**
     * The products of the layout's blocks of the numbers above {@code low}, and perhaps of some more blocks. Each is a
     * residue of either sign.
     *
     * @throws CheckFailedException if they fail their check
     */
    static long[] of(Modulus modulus, long low, BlockLayout layout, Workspace workspace) {
        BlockProducts blocks = new BlockProducts(modulus, layout.samples(), workspace);
        int size = layout.firstSize();
        for (int x = 0; x <= size; x++) {
            blocks.samples[x] = blocks.multipliedOut(low, size, x);
        }
        for (; size < layout.size(); size *= 2) {
            blocks.extend(size, 4 * size + 2);
            blocks.pair(2 * size + 1);
        }
        blocks.extend(size, layout.samples());
        blocks.check(low, size);
        return blocks.samples;
    }

    private void fillFactorials(Team team) {
        long product = residues.form(1);
        for (int i = 0; i < factorials.length; i++) {
            look(i, team);
            factorials[i] = product;
            product = residues.times(product, residues.form(i + 1L));
        }
    }

    private void fillInverseFactorials(long last, Team team) {
        long product = residues.form(last);
        for (int i = inverseFactorials.length - 1; i >= 0; i--) {
            look(i, team);
            inverseFactorials[i] = product;
            product = residues.times(product, residues.form(i));
        }
    }

    private static void look(int step, Team team) {
        if (step % OrderedPass.STEPS_FOR_A_LOOK == 0) {
            team.checkCancelled();
        }
    }

    private long multipliedOut(long low, int size, int x) {
        return modulus.product(low + (long) size * x + 1, 1, size);
    }

    /** From the first {@code degree + 1} samples to the first {@code count}. */
    private void extend(int degree, int count) {
        Operand weights = new Operand(degree + 1, i -> weight(i, degree));
        Operand reciprocals = new Operand(count - 1, i -> residues.times(factorials[i], inverseFactorials[i + 1]));
        MiddleProduct.Sink sink = (i, sum) -> {
            int x = degree + 1 + i;
            samples[x] = residues.times(residues.times(factorials[x], inverseFactorials[i]), sum);
        };
        workspace.products().multiply(weights, reciprocals, residues, sink, workspace.team());
    }

    private long weight(int i, int degree) {
        long weight = residues.times(samples[i], residues.times(inverseFactorials[i], inverseFactorials[degree - i]));
        return (degree - i) % 2 == 0 ? weight : -weight;
    }

    private void pair(int count) {
        for (int x = 0; x < count; x++) {
            samples[x] = residues.times(residues.form(samples[2 * x]), samples[2 * x + 1]);
        }
    }

    /**
     * Two checks without floating point. The sum of all weights is the leading coefficient of the polynomial through all
     * samples, which must be 0, as the true degree is lower: a wrong sample in the last step changes it. A fault in an
     * earlier step makes the whole polynomial wrong, which blocks that are chosen at random and multiplied out show.
     */
    private void check(long low, int size) {
        LongAccumulator leading = new LongAccumulator(residues::plus, 0);
        MiddleProduct.inParts(samples.length, workspace.team(), (from, to) -> {
            long sum = 0;
            for (int x = from; x < to; x++) {
                sum = residues.plus(sum, weight(x, samples.length - 1));
            }
            leading.accumulate(sum);
        });
        if (leading.get() != 0) {
            throw new CheckFailedException("the blocks' products do not lie on one polynomial");
        }
        for (int round = 0; round < BLOCKS_MULTIPLIED_OUT; round++) {
            int x = ThreadLocalRandom.current().nextInt(size + 1, samples.length);
            if (residues.positive(samples[x]) != multipliedOut(low, size, x)) {
                throw new CheckFailedException("a block's product is wrong");
            }
        }
    }
}
