package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Words;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;

/**
 * Borwein's method: all prime powers of n! by one shared square-and-multiply. From the exponents' top bit down, square
 * the result, then multiply it by the primes whose exponent has that bit.
 *
 * <p>10! = 2^8 · 3^4 · 5^2 · 7 = ((2² · 3)² · 5)² · 7.
 */
final class PrimePowers {
    private PrimePowers() {}

    static Natural factorial(int n, SetAside aside, Primes primes, Arithmetic arithmetic) {
        return fromBit(0, n, aside, primes, arithmetic);
    }

    /** The product of all prime powers, with this many low bits of each exponent shifted out. */
    private static Natural fromBit(int bit, int n, SetAside aside, Primes primes, Arithmetic arithmetic) {
        if (n >> bit == 0) {
            return arithmetic.of(1);
        }
        Natural square = fromBit(bit + 1, n, aside.halved(), primes, arithmetic).squared();
        Words withBit = aside.oddPart().addLeftover(new Words(Swing.primeCountBound(n >> bit)));
        // An exponent is less than n/(p - 1), so larger primes cannot have this bit.
        for (int p = 2; p <= Math.min(n, (n >> bit) + 1); p = primes.after(p)) {
            if ((Exponents.inFactorial(n, p) >> bit & 1) == 1 && !aside.includes(p)) {
                withBit.add(p);
            }
        }
        return square.times(arithmetic.product(withBit));
    }
}
