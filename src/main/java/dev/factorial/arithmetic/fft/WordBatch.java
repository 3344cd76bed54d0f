package dev.factorial.arithmetic.fft;

/** A range of an array of words (int factors). A word is a single piece. */
public final class WordBatch implements Factors {
    /** @deprecated A batch may have any length. */
    @Deprecated
    public static final int MAX_WORDS = 4096;

    private final int[] words;
    private final int from;
    private final int count;

    public WordBatch(int[] words, int from, int to) {
        this.words = words;
        this.from = from;
        this.count = to - from;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double bits(int index) {
        return Factors.bitsOf(words[from + index]);
    }

    @Override
    public int pieces(int base) {
        return 1;
    }

    @Override
    public void write(int index, int base, int pieces, double[] z, int at, int stride) {
        z[at] = words[from + index];
    }
}
