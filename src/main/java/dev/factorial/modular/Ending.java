package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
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
public record Ending(BigInteger zeros, BigInteger residue) {
    /** How many digits before the zeros are found. */
    public static final int DIGITS = 20;

    private static final CoprimeProduct TWO = new CoprimeProduct(2, DIGITS, () -> {});
    private static final CoprimeProduct FIVE = new CoprimeProduct(5, DIGITS, () -> {});

    public static Ending of(FactorialPowers quotient) {
        PrimeFreeFactorial twos = PrimeFreeFactorial.of(quotient, 2);
        PrimeFreeFactorial fives = PrimeFreeFactorial.of(quotient, 5);
        BigInteger zeros = twos.exponent().min(fives.exponent());
        Congruence last = Congruence.NONE
                .and(withoutZeros(twos, 2, TWO, zeros), TWO.modulus().value())
                .and(withoutZeros(fives, 5, FIVE, zeros), FIVE.modulus().value());
        return new Ending(zeros, last.residue());
    }

    /** The residue as it stands in a value of this length, so with the zeros that it may start with. */
    public String digits(BigInteger digitCount) {
        int length = digitCount.subtract(zeros).min(BigInteger.valueOf(DIGITS)).intValueExact();
        String digits = residue.toString();
        return "0".repeat(length - digits.length()) + digits;
    }

    private static long withoutZeros(PrimeFreeFactorial split, int p, CoprimeProduct coprimes, BigInteger zeros) {
        Modulus modulus = coprimes.modulus();
        BigInteger big = BigInteger.valueOf(modulus.value());
        BigInteger rest = BigInteger.valueOf(p)
                .modPow(split.exponent().subtract(zeros), big)
                .multiply(BigInteger.valueOf(10 / p).modPow(zeros.negate(), big));
        return modulus.multiply(split.withTwos(coprimes.upTo(split.ends()), modulus), modulus.reduce(rest));
    }
}
