package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.WordBatch;
import dev.factorial.arithmetic.runtime.Team;
import java.util.function.Consumer;

/** Lists of {@link Words}, joined in the order in which threads finish them. */
public final class IntWords extends PagedWords {
    public IntWords(int capacity) {
        super(capacity, 1);
    }

    /** Appends what {@code fill} adds to an empty list, which has room for the expected number of words and can grow. */
    public void append(int expected, Team alone, Consumer<Words> fill) {
        Words words = Words.borrowed(expected, alone);
        fill.accept(words);
        int first = reserve(words.size(), alone);
        for (int index = first, end = first + words.size(); index < end; index += run(index, end)) {
            System.arraycopy(words.array(), index - first, pageOf(index), index % PAGE_WORDS, run(index, end));
        }
        words.release(alone);
    }

    @Override
    public double bits(int from, int to) {
        double bits = 0;
        for (int index = from; index < to; index += run(index, to)) {
            bits += batchOf(index).bits(0, run(index, to));
        }
        return bits;
    }

    @Override
    public int pieces(int base) {
        return 1;
    }

    @Override
    public double write(int from, int to, int base, double[] z, int at, int stride) {
        double largest = 0;
        for (int index = from; index < to; index += run(index, to)) {
            largest = Math.max(largest, batchOf(index).write(0, run(index, to), base, z, at + index - from, stride));
        }
        return largest;
    }

    /** The rest of a page, from this word on. */
    private WordBatch batchOf(int index) {
        return new WordBatch(pageOf(index), index % PAGE_WORDS, PAGE_WORDS);
    }

    /** How many of these words lie in the first one's page. */
    private static int run(int from, int to) {
        return Math.min(to - from, PAGE_WORDS - from % PAGE_WORDS);
    }
}
