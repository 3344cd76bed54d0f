package dev.factorial.summary;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * How a decimal value v ends. If 2^a and 5^b are the powers in v, it has z = min(a, b) trailing zeros. Modulo 5^20,
 * v / 10^z is (v's 5-free part) · 5^(b − z) / 2^z, and likewise modulo 2^20; the Chinese remainder theorem joins the two.
 *
 * <p>To two digits, 10! = 2^8 · 5^2 · 567 has z = 2. Then 145152 / 2² ≡ 13 (mod 25) and 14175 · 2^6 / 5² ≡ 0 (mod 4),
 * which gives the 88 of 3628800.
 *
 * @param zeros z
 * @param residue v / 10^z modulo 10^20
 */
record Ending(BigInteger zeros, BigInteger residue) {
    private static final Side TWO = new Side(2);
    private static final Side FIVE = new Side(5);

    static Ending of(PowerProduct value) {
        return of(side -> value.exponentOf(side.p), side -> side.freePart(value));
    }

    /** All its terms must fit an int. */
    static Ending of(Progression terms) {
        int first = terms.first().intValueExact();
        int step = terms.step().intValueExact();
        int count = terms.count().intValueExact();
        return of(
                side -> BigInteger.valueOf(Exponents.inProgression(first, step, count, side.p)),
                side -> side.freePart(terms));
    }

    private static Ending of(Function<Side, BigInteger> exponent, ToLongFunction<Side> freePart) {
        BigInteger twos = exponent.apply(TWO);
        BigInteger fives = exponent.apply(FIVE);
        BigInteger zeros = twos.min(fives);
        long byTwos = TWO.withoutZeros(freePart, twos.subtract(zeros), zeros);
        long byFives = FIVE.withoutZeros(freePart, fives.subtract(zeros), zeros);
        long steps = FIVE.modulus.divide(byFives - byTwos, TWO.modulus.value());
        return new Ending(
                zeros, BigInteger.valueOf(steps).shiftLeft(Summary.DIGITS).add(BigInteger.valueOf(byTwos)));
    }

    /** Of a number that ends as the value does, in its zeros and at least 20 more digits. */
    static Ending of(BigInteger number) {
        int zeros = 0;
        BigInteger rest = number;
        for (; rest.mod(BigInteger.TEN).signum() == 0; zeros++) {
            rest = rest.divide(BigInteger.TEN);
        }
        return new Ending(BigInteger.valueOf(zeros), rest.mod(BigInteger.TEN.pow(Summary.DIGITS)));
    }

    /** The residue as it stands in a value of this length, so with the zeros that it may start with. */
    String digits(BigInteger digitCount) {
        int length = digitCount
                .subtract(zeros)
                .min(BigInteger.valueOf(Summary.DIGITS))
                .intValueExact();
        String digits = residue.toString();
        return "0".repeat(length - digits.length()) + digits;
    }

    /** The work for one prime p, modulo p^20. */
    private static final class Side {
        /** The table for factorials is kept, so it is made large and quick. */
        private static final int KEPT_DIGITS_IN_A_LEVEL = 4;

        private final int p;
        private final Modulus modulus;
        private final CoprimeTerms wholeNumbers;

        /** Euler's φ(p^20): exponents of p-free numbers matter only modulo this. */
        private final BigInteger period;

        Side(int p) {
            this.p = p;
            modulus = new Modulus(BigInteger.valueOf(p).pow(Summary.DIGITS).longValueExact());
            wholeNumbers = new CoprimeTerms(p, modulus, 1, 1, KEPT_DIGITS_IN_A_LEVEL);
            period = BigInteger.valueOf(modulus.value() / p * (p - 1));
        }

        /** The value without its zeros, given how often p still divides that. */
        long withoutZeros(ToLongFunction<Side> freePart, BigInteger left, BigInteger zeros) {
            if (left.compareTo(BigInteger.valueOf(Summary.DIGITS)) >= 0) {
                return 0;
            }
            long rest = modulus.multiply(modulus.power(p, left.longValueExact()), freePart.applyAsLong(this));
            return modulus.divide(rest, power(10 / p, zeros));
        }

        long freePart(PowerProduct value) {
            long product = 1;
            for (Power factorial : value.factorials()) {
                product = modulus.multiply(product, power(freePartOfFactorial(factorial.base()), factorial.exponent()));
            }
            for (Power integer : value.integers()) {
                BigInteger prime = BigInteger.valueOf(p);
                BigInteger free = integer.base()
                        .divide(integer.base().gcd(prime.pow(integer.base().bitLength())));
                product = modulus.multiply(product, power(modulus.reduce(free), integer.exponent()));
            }
            return product;
        }

        private long power(long free, BigInteger exponent) {
            return modulus.power(free, exponent.remainder(period).longValueExact());
        }

        /**
         * U(n) · U(⌊n/p⌋) · U(⌊n/p²⌋) ⋯, where U(m) is the product of the numbers up to m that p does not divide. Each m
         * is a prefix of n's digits in base p. U(p^20) is ±1, so m matters only modulo 2 · p^20.
         */
        private long freePartOfFactorial(BigInteger n) {
            String digits = n.toString(p);
            long product = 1;
            long prefix = 0;
            for (int i = 0; i < digits.length(); i++) {
                prefix = (prefix * p + digits.charAt(i) - '0') % (2 * modulus.value());
                product = modulus.multiply(product, wholeNumbers.product(prefix));
            }
            return product;
        }

        /** The factors that p does not divide; then those that it does, which divided by p are a progression again. */
        private long freePart(Progression factors) {
            long first = factors.first().longValueExact();
            long step = factors.step().longValueExact();
            long count = factors.count().longValueExact();
            for (; first % p == 0 && step % p == 0; step /= p) {
                first /= p;
            }
            long product = 1;
            while (count > 0) {
                product = modulus.multiply(product, new CoprimeTerms(p, modulus, first, step, 1).product(count));
                int skipped = 0;
                while (skipped < p && (first + skipped * step) % p != 0) {
                    skipped++;
                }
                count = skipped == p ? 0 : (count - skipped + p - 1) / p;
                first = (first + skipped * step) / p;
            }
            return product;
        }
    }
}
