package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list of small factors to be multiplied. They are packed as they arrive: a <em>word</em> is an int that holds the
 * product of as many consecutive factors as fit.
 */
public final class Words {
    private int[] words;
    private int size = 1;

    /** The pooled page that the list began in, which {@link #release} gives back; null if there is none. */
    private int @Nullable [] borrowed;

    /** An empty list, with room for the expected number of words. It grows if there are more. */
    public Words(int expected) {
        words = new int[expected + 16];
        words[0] = 1;
    }

    private Words(int[] page) {
        words = page;
        borrowed = page;
        words[0] = 1;
    }

    /** Like {@link #Words(int)}, but in a borrowed page if one is long enough. */
    static Words borrowed(int expected, Team team) {
        return expected < Limbs.PAGE ? new Words(team.kit().takePage(expected + 1)) : new Words(expected);
    }

    /** @deprecated Use {@link IntWords}. This sets each element of the array to null. */
    @Deprecated
    public static Words joined(@Nullable Words[] lists) {
        Words all = new Words(Arrays.stream(lists)
                .filter(Objects::nonNull)
                .mapToInt(Words::size)
                .sum());
        all.size = 0;
        for (int i = 0; i < lists.length; i++) {
            Words list = Objects.requireNonNull(lists[i]);
            System.arraycopy(list.words, 0, all.words, all.size, list.size);
            all.size += list.size;
            lists[i] = null;
        }
        return all;
    }

    /** Adds a positive factor. */
    public void add(int factor) {
        long packed = (long) words[size - 1] * factor;
        if (packed <= Integer.MAX_VALUE) {
            words[size - 1] = (int) packed;
            return;
        }
        if (size == words.length) {
            words = Arrays.copyOf(words, size + size / 2);
        }
        words[size++] = factor;
    }

    public void add(int factor, int times) {
        for (int i = 0; i < times; i++) {
            add(factor);
        }
    }

    /** Gives back the pooled page, if any. The list must not be used afterwards. */
    void release(Team team) {
        if (borrowed != null) {
            team.kit().giveBack(borrowed);
            borrowed = null;
        }
    }

    int[] array() {
        return words;
    }

    int size() {
        return size;
    }
}
