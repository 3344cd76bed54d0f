package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import java.util.function.IntConsumer;

/**
 * The swing n≀ = n! / ⌊n/2⌋!², from its primes. Above √n a prime's exponent is ⌊n/p⌋ mod 2, so the primes lie in bands:
 * all from n/2 to n, none from n/3 to n/2, all from n/4 to n/3, and so on. For example 10≀ = 2² · 3² · 7.
 */
final class Swing {
    private Swing() {}

    static Natural of(int n, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        Words words = extracted.addLeftover(arithmetic.words(primeCountBound(n)));
        int small = Math.min(n, Math.max((int) Math.sqrt(n), ExtractedPowers.LARGEST_PRIME));
        for (int p = 2; p <= small; p = primes.after(p)) {
            if (!extracted.includes(p)) {
                words.add(p, Exponents.inSwing(n, p));
            }
        }
        IntConsumer add = words::add;
        for (int quotient = 1; n / quotient > small; quotient += 2) {
            primes.forEach(Math.max(small, n / (quotient + 1)), n / quotient, add);
        }
        return arithmetic.product(words);
    }

    /** About how many primes divide n≀, or a few more: n≀ is near 2^n, and most of its primes are near n. */
    static int primeCountBound(int n) {
        return (int) (0.85 * n / Math.log(n + 2.0));
    }
}
