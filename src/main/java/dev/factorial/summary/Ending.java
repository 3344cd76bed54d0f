package dev.factorial.summary;

import java.math.BigInteger;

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

    private static final PrimeFreeFactorial TWO = new PrimeFreeFactorial(2, Summary.DIGITS);
    private static final PrimeFreeFactorial FIVE = new PrimeFreeFactorial(5, Summary.DIGITS);

    static Ending of(FactorialQuotient quotient) {
        BigInteger twos = TWO.exponent(quotient);
        BigInteger fives = FIVE.exponent(quotient);
        BigInteger zeros = twos.min(fives);
        BigInteger modTwos = withoutZeros(quotient, TWO, twos, zeros);
        BigInteger modFives = withoutZeros(quotient, FIVE, fives, zeros);

        BigInteger steps = modTwos.subtract(modFives)
                .multiply(FIVE.modulus().modInverse(TWO.modulus()))
                .mod(TWO.modulus());
        return new Ending(zeros, modFives.add(steps.multiply(FIVE.modulus())));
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

    private static BigInteger withoutZeros(
            FactorialQuotient quotient, PrimeFreeFactorial part, BigInteger exponent, BigInteger zeros) {
        BigInteger modulus = part.modulus();
        BigInteger otherPrime = BigInteger.TEN.divide(part.prime());
        return part.residue(quotient)
                .multiply(part.prime().modPow(exponent.subtract(zeros), modulus))
                .multiply(otherPrime.modPow(zeros.negate(), modulus))
                .mod(modulus);
    }
}
