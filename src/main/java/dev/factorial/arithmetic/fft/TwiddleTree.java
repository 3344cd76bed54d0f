package dev.factorial.arithmetic.fft;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The tree in which a transform splits X^N - i into factors, with the twiddle factors (roots of unity) at its nodes.
 *
 * <p>A node holds a polynomial modulo X^(rm) - w, cut into r parts x_0 … x_(r-1) of m points. With t^r = w and u =
 * e^(2πi/r), its child j is its remainder modulo X^m - t·u^j:
 *
 * <pre>    y_j = x_0 + (t·u^j) x_1 + (t·u^j)² x_2 + …</pre>
 *
 * So one step needs only t, t² and t³, the same for all points, and no pass reorders anything. For example X^8 - i
 * splits with r = 2 into X^4 - t and X^4 + t, where t = e^(2πi/8).
 *
 * <p>Measure angles in whole turns, so that the top node's w = i lies at 1/4. In a level of P nodes, each w lies at
 * (1/4 + k)/P for some k, and that node's child j has its w at (1/4 + k + jP)/(rP). So k is the node's number with its
 * digits reversed: see {@link #digitReversed}.
 */
final class TwiddleTree {
    /** Doubles for each node: the real and imaginary parts of t, t² and t³. */
    static final int NODE = 6;

    private static final Map<Integer, TwiddleTree> BY_LEAVES = new ConcurrentHashMap<>();

    private final int[] radices;
    private final int[] levelStarts;
    private final double[] roots;

    private TwiddleTree(int leaves) {
        radices = radices(leaves);
        levelStarts = new int[radices.length + 1];
        for (int level = 0, nodes = 1; level < radices.length; nodes *= radices[level++]) {
            levelStarts[level + 1] = levelStarts[level] + NODE * nodes;
        }
        roots = new double[levelStarts[radices.length]];
        for (int level = 0, nodes = 1; level < radices.length; nodes *= radices[level++]) {
            for (int node = 0; node < nodes; node++) {
                putPowers(
                        4L * digitReversed(level, node) + 1,
                        4L * nodes * radices[level],
                        roots,
                        rootIndex(level, node));
            }
        }
    }

    /** The tree with this many leaves, a product of twos and threes. Trees are small, so all are cached. */
    static TwiddleTree of(int leaves) {
        TwiddleTree known = BY_LEAVES.get(leaves);
        return known != null ? known : BY_LEAVES.computeIfAbsent(leaves, TwiddleTree::new);
    }

    /**
     * The radix of each level: threes, then at most one two, then fours. So the many small blocks at the bottom all
     * take radix 4, the fastest step.
     */
    private static int[] radices(int leaves) {
        int[] radices = new int[Integer.SIZE];
        int levels = 0;
        for (int rest = leaves; rest > 1; rest /= radices[levels++]) {
            radices[levels] = rest % 3 == 0 ? 3 : Integer.numberOfTrailingZeros(rest) % 2 == 1 ? 2 : 4;
        }
        return Arrays.copyOf(radices, levels);
    }

    int levels() {
        return radices.length;
    }

    int radix(int level) {
        return radices[level];
    }

    double[] roots() {
        return roots;
    }

    int rootIndex(int level, int node) {
        return levelStarts[level] + NODE * node;
    }

    /** The node's number with its mixed-radix digits reversed. */
    int digitReversed(int level, int node) {
        int digitReversed = 0;
        for (int above = level - 1, rest = node; above >= 0; rest /= radices[above--]) {
            digitReversed = digitReversed * radices[above] + rest % radices[above];
        }
        return digitReversed;
    }

    /**
     * Writes the roots that this tree has as a subtree of a larger one. Its top is then the node with this
     * digit-reversed number in a level of {@code nodes} nodes. Computing the roots as they are needed costs a few
     * percent, and saves a table that would grow with the transform.
     */
    void writeRootsUnder(int digitReversed, int nodes, double[] into, int at) {
        double[] shift = new double[NODE];
        long denominator = 4L * nodes;
        for (int level = 0; level < radices.length; level++) {
            denominator *= radices[level];
            putPowers(4L * digitReversed + 1 - nodes, denominator, shift, 0);
            for (int power = 0; power < NODE; power += 2) {
                double re = shift[power];
                double im = shift[power + 1];
                for (int i = levelStarts[level] + power; i < levelStarts[level + 1]; i += NODE) {
                    into[at + i] = roots[i] * re - roots[i + 1] * im;
                    into[at + i + 1] = roots[i] * im + roots[i + 1] * re;
                }
            }
        }
    }

    /** Writes t, t² and t³, for t at {@code numerator / denominator} turns. */
    private static void putPowers(long numerator, long denominator, double[] into, int at) {
        for (int power = 1; power <= 3; power++) {
            // Whole quarter turns come off exactly, so the angle is small and so is its rounding error.
            long quarters = Math.round(4.0 * power * numerator / denominator);
            double angle = Math.PI / 2 * ((double) (4L * power * numerator - quarters * denominator) / denominator);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double sign = (quarters & 2) == 0 ? 1 : -1;
            boolean swapped = (quarters & 1) == 1;
            into[at + 2 * power - 2] = sign * (swapped ? -sin : cos);
            into[at + 2 * power - 1] = sign * (swapped ? cos : sin);
        }
    }
}
