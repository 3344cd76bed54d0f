package dev.factorial.arithmetic;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.arithmetic.fft.Factors;
import dev.factorial.arithmetic.runtime.Team;

/**
 * A list of factors in pooled pages, so that even a long one touches no new memory. Threads fill it side by side, each in
 * places that it has reserved.
 */
abstract class PagedWords implements Factors {
    /** With its header, a page of ints or of longs just fits a size class of the pool. */
    static final int PAGE_WORDS = 8184;

    private final int[][] pages;
    private final int pageInts;

    @GuardedBy("this")
    private int count;

    PagedWords(int capacity, int intsInAWord) {
        pages = new int[capacity / PAGE_WORDS + 1][];
        pageInts = intsInAWord * Math.min(PAGE_WORDS, capacity);
    }

    /** Lengthens the list by this many places, and returns the first. */
    public final synchronized int reserve(int places, Team team) {
        int first = count;
        count += places;
        for (int page = (first + PAGE_WORDS - 1) / PAGE_WORDS; page * PAGE_WORDS < count; page++) {
            pages[page] = team.kit().takePage(pageInts);
        }
        return first;
    }

    @Override
    public final synchronized int count() {
        return count;
    }

    final int[] pageOf(int index) {
        return pages[index / PAGE_WORDS];
    }

    final synchronized void release(Team team) {
        for (int page = 0; page * PAGE_WORDS < count; page++) {
            team.kit().giveBack(pages[page]);
        }
        count = 0;
    }
}
