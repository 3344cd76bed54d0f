package dev.factorial.summary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The length and first digits of a value v. With x = log v, it has ⌊x⌋ + 1 digits and starts like 10^(x − ⌊x⌋). For
 * 10!, x = 6.55976…, so there are 7 digits, and 10^0.55976… = 3.6288.
 *
 * <p>x is only known to within a margin. An answer counts when both ends of the margin give it; until then the
 * precision is doubled.
 */
record Magnitude(BigInteger digitCount, String leadingDigits) {

    /** Decimals beyond those that are read. At most about one value in 50,000 needs a second round. */
    private static final int SPARE_DECIMALS = 6;

    /** Only a value that lies exactly on a boundary should get this far, and it must not loop for ever. */
    private static final int MAX_DECIMALS = 1000;

    static Magnitude of(BigInteger value) {
        String digits = value.toString();
        return new Magnitude(
                BigInteger.valueOf(digits.length()), digits.substring(0, Math.min(digits.length(), Summary.DIGITS)));
    }

    /** For a quotient with more than 20 digits before its trailing zeros. */
    static Magnitude of(Quotient quotient) {
        return refine(Summary.DIGITS + SPARE_DECIMALS, decimals -> {
            BigDecimal log = Logarithms.log(quotient, 10, decimals);
            return certainFloor(log, decimals)
                    .flatMap(whole -> leadingDigits(log.subtract(new BigDecimal(whole)), decimals)
                            .map(digits -> new Magnitude(whole.add(BigInteger.ONE), digits.toString())));
        });
    }

    /** For a quotient that is not a power of the base. */
    static BigInteger digitCount(Quotient quotient, int base) {
        return refine(SPARE_DECIMALS, decimals -> certainFloor(Logarithms.log(quotient, base, decimals), decimals))
                .add(BigInteger.ONE);
    }

    private static Optional<BigInteger> leadingDigits(BigDecimal fraction, int decimals) {
        // The slope of 10^x is below 24 here, so with the power's own error two decimals are lost.
        int shift = Summary.DIGITS - 1;
        return certainFloor(Logarithms.powerOfTen(fraction, decimals).movePointRight(shift), decimals - 2 - shift);
    }

    private static <T> T refine(int firstDecimals, IntFunction<Optional<T>> attempt) {
        for (int decimals = firstDecimals; decimals <= MAX_DECIMALS; decimals *= 2) {
            Optional<T> answer = attempt.apply(decimals);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        throw new ArithmeticException("The value is too close to a round number for its logarithm to decide");
    }

    /** The floor that every number within 10^−decimals of x shares, if they do. */
    private static Optional<BigInteger> certainFloor(BigDecimal x, int decimals) {
        BigDecimal margin = BigDecimal.ONE.movePointLeft(decimals);
        BigInteger low = floor(x.subtract(margin));
        return low.equals(floor(x.add(margin))) ? Optional.of(low) : Optional.empty();
    }

    private static BigInteger floor(BigDecimal x) {
        return x.setScale(0, RoundingMode.FLOOR).toBigInteger();
    }
}
