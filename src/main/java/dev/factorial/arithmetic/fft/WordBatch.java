package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;

/**
 * Multiplies a batch of words (int factors): the bottom of a product tree. Multiplying a number by one word after
 * another is a serial chain of carries. So the words are shared among many running products, called <em>columns</em>,
 * which grow side by side, one to each vector lane.
 */
public final class WordBatch {
    private static final int MAX_COLUMNS = 64;

    /** A column's cost is quadratic in its words. Past this many, two shorter columns and their product are cheaper. */
    private static final int MAX_WORDS_IN_A_COLUMN = 64;

    public static final int MAX_WORDS = MAX_COLUMNS * MAX_WORDS_IN_A_COLUMN;

    private static final int FACTORS_AT = Convolution.WORK;
    private static final int CARRIES_AT = FACTORS_AT + MAX_COLUMNS;
    private static final int ROWS_AT = CARRIES_AT + MAX_COLUMNS;

    private final Loops loops;
    private final int base;
    private final int[] words;
    private final int from;
    private final int to;
    private final int width;

    WordBatch(Loops loops, int base, int[] words, int from, int to) {
        this.loops = loops;
        this.base = base;
        this.words = words;
        this.from = from;
        this.to = to;
        int columns = loops.lanes();
        while (columns * MAX_WORDS_IN_A_COLUMN < to - from) {
            columns *= 2;
        }
        this.width = columns;
    }

    /** Multiplies out each column. The product of the returned tree is that of all the words. */
    PackedProductTree multiplyColumns(Team team) {
        double[] z = team.kit().scratch();
        Arrays.fill(z, CARRIES_AT, CARRIES_AT + width, 0);
        Arrays.fill(z, ROWS_AT, ROWS_AT + width, 1);
        int rows = 1;
        // Invariant: every column is at most headroom · base^rows. Balanced limbs hold nearly half of that power, so a
        // row is added whenever headroom passes 0.4.
        double headroom = 1.0 / base;
        for (int next = from; next < to; next += width) {
            for (headroom *= loadFactors(next, z); headroom > 0.4; headroom /= base) {
                Arrays.fill(z, ROWS_AT + rows * width, ROWS_AT + (rows + 1) * width, 0);
                rows++;
            }
            loops.scaleColumns(z, ROWS_AT, rows, width, FACTORS_AT, CARRIES_AT, base);
        }
        int length = Limbs.pad(rows);
        int[] page = team.kit().takePage(width * length);
        for (int column = 0; column < width; column++) {
            for (int row = 0; row < length; row++) {
                page[column * length + row] = row < rows ? (int) z[ROWS_AT + row * width + column] : 0;
            }
        }
        return new PackedProductTree(loops, base, page, width, length, team);
    }

    /** Gives each column its next word, or 1 if they have run out, and returns the largest. */
    private int loadFactors(int next, double[] z) {
        int largest = 1;
        for (int column = 0; column < width; column++) {
            int word = next + column < to ? words[next + column] : 1;
            z[FACTORS_AT + column] = word;
            largest = Math.max(largest, word);
        }
        return largest;
    }
}
