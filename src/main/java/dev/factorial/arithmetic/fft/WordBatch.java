package dev.factorial.arithmetic.fft;

/** A range of an array of words (int factors). A word is a single piece. */
public final class WordBatch implements Factors {
    /** @deprecated A batch may have any length. */
    @Deprecated
    public static final int MAX_WORDS = 4096;

    private final int[] words;
    private final int first;
    private final int count;

    public WordBatch(int[] words, int from, int to) {
        this.words = words;
        this.first = from;
        this.count = to - from;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double bits(int from, int to) {
        double bits = 0;
        for (int i = first + from; i < first + to; i++) {
            bits += Factors.bitsOf(words[i]);
        }
        return bits;
    }

    @Override
    public int pieces(int base) {
        return 1;
    }

    @Override
    public double write(int from, int to, int base, double[] z, int at, int stride) {
        int largest = 1;
        for (int i = 0; i < to - from; i++) {
            int word = words[first + from + i];
            z[at + i] = word;
            largest = Math.max(largest, word);
        }
        return Factors.bitsOf(largest);
    }
}
