package dev.factorial.arithmetic.fft;

/**
 * The fast Fourier transform. It walks a {@link TwiddleTree} over consecutive cells, depth first, so that each block is
 * finished while it is in the cache.
 *
 * @param roots holds the tree's roots, from {@code rootsAt}
 */
@SuppressWarnings("ArrayRecordComponent")
record Transform(Loops loops, TwiddleTree tree, double[] roots, int rootsAt) {
    /** A block of at most this many points stays in the level 1 cache, and is done a whole level at a time. */
    private static final int SMALL_BLOCK = 1024;

    /** The transform modulo X^N - i that ends in this many leaves. */
    static Transform of(Loops loops, int leaves) {
        TwiddleTree tree = TwiddleTree.of(leaves);
        return new Transform(loops, tree, tree.roots(), 0);
    }

    void forward(double[] z, int at, int cells) {
        forward(z, at, cells, 0, 0);
    }

    void inverse(double[] z, int at, int cells) {
        inverse(z, at, cells, 0, 0);
    }

    /**
     * Transforms {@code z}, multiplies it by {@code y} and transforms it back, which leaves the product times
     * {@code cells}. {@code y} is already transformed, or else it is {@code z} itself, which is then squared. The
     * tree's leaves must be single cells.
     */
    void multiply(double[] z, int at, int cells, double[] y, int yAt, double[] temp) {
        multiply(z, at, cells, 0, 0, y, yAt - at, temp);
    }

    private void forward(double[] z, int at, int cells, int level, int node) {
        if (isSmall(cells, level)) {
            for (int deeper = level, blocks = 1; deeper < tree.levels(); deeper++, blocks *= 4) {
                loops.forward4(z, at, cells / blocks / 4, blocks, roots, root(deeper, node * blocks));
            }
            return;
        }
        int radix = tree.radix(level);
        int part = cells / radix;
        split(z, at, part, level, node);
        for (int child = 0; child < radix; child++) {
            forward(z, at + child * doubles(part), part, level + 1, node * radix + child);
        }
    }

    private void inverse(double[] z, int at, int cells, int level, int node) {
        if (isSmall(cells, level)) {
            for (int deeper = tree.levels() - 1; deeper >= level; deeper--) {
                int blocks = 1 << (2 * (deeper - level));
                loops.inverse4(z, at, cells / blocks / 4, blocks, roots, root(deeper, node * blocks));
            }
            return;
        }
        int radix = tree.radix(level);
        int part = cells / radix;
        for (int child = 0; child < radix; child++) {
            inverse(z, at + child * doubles(part), part, level + 1, node * radix + child);
        }
        join(z, at, part, level, node);
    }

    private void multiply(double[] z, int at, int cells, int level, int node, double[] y, int toY, double[] temp) {
        if (isSmall(cells, level)) {
            int blocks = cells / 4;
            forward(z, at, cells, level, node);
            loops.multiplyCells(z, at, y, at + toY, blocks, roots, root(tree.levels() - 1, node * blocks), temp);
            inverse(z, at, cells, level, node);
            return;
        }
        int radix = tree.radix(level);
        int part = cells / radix;
        split(z, at, part, level, node);
        for (int child = 0; child < radix; child++) {
            multiply(z, at + child * doubles(part), part, level + 1, node * radix + child, y, toY, temp);
        }
        join(z, at, part, level, node);
    }

    private void split(double[] z, int at, int part, int level, int node) {
        switch (tree.radix(level)) {
            case 2 -> loops.forward2(z, at, part, roots, root(level, node));
            case 3 -> loops.forward3(z, at, part, roots, root(level, node));
            default -> loops.forward4(z, at, part, 1, roots, root(level, node));
        }
    }

    private void join(double[] z, int at, int part, int level, int node) {
        switch (tree.radix(level)) {
            case 2 -> loops.inverse2(z, at, part, roots, root(level, node));
            case 3 -> loops.inverse3(z, at, part, roots, root(level, node));
            default -> loops.inverse4(z, at, part, 1, roots, root(level, node));
        }
    }

    private boolean isSmall(int cells, int level) {
        return level == tree.levels() || (cells * loops.lanes() <= SMALL_BLOCK && tree.radix(level) == 4);
    }

    private int root(int level, int node) {
        return rootsAt + tree.rootIndex(level, node);
    }

    private int doubles(int cells) {
        return 2 * cells * loops.lanes();
    }
}
