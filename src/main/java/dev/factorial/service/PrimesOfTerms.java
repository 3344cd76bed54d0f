package dev.factorial.service;

import dev.factorial.primes.Exponents;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The large primes that divide a few terms, found without going through all the primes up to the terms' size.
 *
 * <p>Once the primes up to the root of the largest term are divided out, what is left of a term is 1 or a prime. Of
 * 91, 96 and 101, the primes up to 10 leave 13, 1 and 101.
 *
 * <p>Only a window of the results is kept, since a stalled download must hold little. Each window takes one more pass.
 */
final class PrimesOfTerms {
    private static final int WINDOW = 8192;

    /** Terms are divided in blocks of this many. */
    private static final int BLOCK = 16_384;

    /** A pass costs for each term about what the other way costs for each number up to the largest, times this. */
    private static final int COST_OF_A_TERM = 20;

    private final int last;
    private final int step;
    private final int count;
    private final int root;
    private final Primes primes;

    /** In rising order, all of the primes above {@link #windowStart} up to its own last, which may be the end's mark. */
    private int[] window = {};

    private int windowStart;

    /** The terms are {@code last}, and those below it that are {@code step} apart. */
    PrimesOfTerms(int last, int step, int count, PrimeSieve sieve) {
        this.last = last;
        this.step = step;
        this.count = count;
        this.root = (int) Math.sqrt(last);
        this.primes = sieve.upTo(root);
    }

    static boolean isFaster(int last, long count) {
        long passes = count / WINDOW + 1;
        return (double) passes * count * COST_OF_A_TERM < last;
    }

    double cost() {
        return (double) (count / WINDOW + 1) * count * COST_OF_A_TERM;
    }

    boolean needsOnePass() {
        return count < WINDOW;
    }

    /** The next prime that may divide a term, or {@link Primes#NONE}. */
    int after(int number) {
        int small = number < root ? primes.after(number) : Primes.NONE;
        if (small <= root) {
            return small;
        }
        if (window.length == 0 || number < windowStart || number >= window[window.length - 1]) {
            windowStart = number;
            window = leastAbove(Math.max(number, root));
        }
        int index = Arrays.binarySearch(window, number + 1);
        return window[index < 0 ? -index - 1 : index];
    }

    private int[] leastAbove(int number) {
        int[] least = {Primes.NONE};
        for (int from = 0; from < count; from += BLOCK) {
            int bound = least[least.length - 1];
            IntStream found = Arrays.stream(cofactors(from, Math.min(BLOCK, count - from)))
                    .filter(prime -> prime > number && prime < bound);
            least = IntStream.concat(Arrays.stream(least), found)
                    .sorted()
                    .limit(WINDOW)
                    .toArray();
        }
        return least;
    }

    private int[] cofactors(int from, int length) {
        int top = last - from * step;
        int[] terms =
                IntStream.range(0, length).map(index -> top - index * step).toArray();
        primes.forEach(1, root, prime -> {
            // The multiples of the prime recur at every prime-th term, unless it divides the step.
            boolean dividesStep = step % prime == 0;
            int first = dividesStep ? (top % prime == 0 ? 0 : length) : firstMultiple(top, prime);
            for (int index = first; index < length; index += dividesStep ? 1 : prime) {
                while (terms[index] % prime == 0) {
                    terms[index] /= prime;
                }
            }
        });
        return terms;
    }

    /** The least i for which the prime divides top − i · step. */
    private int firstMultiple(int top, int prime) {
        return (int) (top % prime * Exponents.inverse(step % prime, prime) % prime);
    }
}
