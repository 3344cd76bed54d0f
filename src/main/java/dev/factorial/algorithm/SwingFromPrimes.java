package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import java.util.function.IntConsumer;

/**
 * The swing n≀ = n! / ⌊n/2⌋!², from its primes. Above √n a prime's exponent is ⌊n/p⌋ mod 2, so the primes lie in bands:
 * all from n/2 to n, none from n/3 to n/2, all from n/4 to n/3, and so on. For example 10≀ = 2² · 3² · 7.
 */
final class SwingFromPrimes {
    private SwingFromPrimes() {}

    static Natural of(int n, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        Team team = arithmetic.team();
        return arithmetic.product(ParallelFactorList.upTo(Math.max(1, n), extracted, team, (low, high, words) -> {
            int small = Math.min(n, Math.max((int) Math.sqrt(n), ExtractedPowers.LARGEST_PRIME));
            for (int p = primes.after(low); p <= Math.min(small, high); p = primes.after(p)) {
                words.add(p, extracted.includes(p) ? 0 : Exponents.inSwing(n, p));
            }
            listBands(n, Math.max(small, low), high, primes, words::add);
        }));
    }

    /** The primes above {@code low}, up to {@code high}, for which ⌊n/p⌋ is odd. */
    private static void listBands(int n, int low, int high, Primes primes, IntConsumer add) {
        for (int quotient = n / high | 1; Math.min(high, n / quotient) > low; quotient += 2) {
            primes.forEach(Math.max(low, n / (quotient + 1)), Math.min(high, n / quotient), add);
        }
    }
}
