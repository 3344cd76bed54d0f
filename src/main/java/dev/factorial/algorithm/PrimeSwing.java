package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.primes.Primes;

/** Luschny's prime swing: n! = ⌊n/2⌋!² · n≀, with the swing built from primes. For example 10! = 120² · 252. */
final class PrimeSwing {
    static Natural factorial(int n, ExtractedPowers extracted, Primes primes, Arithmetic arithmetic) {
        if (n < OddFactors.LIMIT) {
            return OddFactors.factorial(n, extracted, arithmetic);
        }
        return factorial(n / 2, extracted.halved(), primes, arithmetic)
                .squared()
                .times(SwingFromPrimes.of(n, extracted.squareFreePart(), primes, arithmetic));
    }

    private PrimeSwing() {}
}
