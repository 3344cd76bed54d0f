package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.primes.Primes;

/** Luschny's prime swing: n! = ⌊n/2⌋!² · n≀, with the swing built from primes. For example 10! = 120² · 252. */
final class PrimeSwing {
    static Natural factorial(int n, SetAside aside, Primes primes, Arithmetic arithmetic) {
        if (n < OddFactors.LIMIT) {
            return OddFactors.factorial(n, aside, arithmetic);
        }
        return factorial(n / 2, aside.halved(), primes, arithmetic)
                .squared()
                .times(Swing.of(n, aside.oddPart(), primes, arithmetic));
    }

    private PrimeSwing() {}
}
