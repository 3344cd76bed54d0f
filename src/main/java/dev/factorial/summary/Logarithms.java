package dev.factorial.summary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;

/** Logarithms and powers with a stated error. This is the only class that calls apfloat. */
final class Logarithms {

    /**
     * Digits computed beyond those promised. apfloat proves no error bound and may get its last few digits wrong, so
     * the promises below rest on this margin, which the tests hold against exact values.
     */
    private static final int GUARD_DIGITS = 10;

    /** The series for ln Γ converges slowly at a small argument: it can take a second where multiplying takes no time. */
    private static final BigInteger MAX_MULTIPLIED = BigInteger.valueOf(2000);

    static {
        // apfloat's shutdown hook disables its constants while requests may still be draining. The hook is there to
        // delete temporary files, which numbers this short never use.
        ApfloatContext.getGlobalContext().setCleanupAtExit(false);
    }

    private Logarithms() {}

    /**
     * The quotient's logarithm to within 10^−decimals, as (ln Γ(top + 1) − Σ ln Γ(b + 1)) / ln base. For 6≀ in base 10:
     * (6.579 − 2 · 1.792) / 2.303 = 1.301.
     */
    static BigDecimal log(Quotient quotient, int base, int decimals) {
        int precision = precisionFor(quotient.top(), decimals);

        BigDecimal ln = quotient.twos().signum() == 0
                ? BigDecimal.ZERO
                : toDecimal(ln(2, precision)).multiply(new BigDecimal(quotient.twos()));
        for (Map.Entry<BigInteger, Integer> factorial : quotient.factorials().entrySet()) {
            ln = ln.add(lnFactorial(factorial.getKey(), decimals).multiply(BigDecimal.valueOf(factorial.getValue())));
        }
        return ln.divide(toDecimal(ln(base, precision)), decimals + GUARD_DIGITS, RoundingMode.HALF_EVEN);
    }

    /** 10^exponent to within 10^−decimals, for an exponent from 0 to 1. */
    static BigDecimal powerOfTen(BigDecimal exponent, int decimals) {
        int precision = decimals + GUARD_DIGITS;
        // Adding one keeps the argument away from zero, where apfloat would treat its precision differently.
        Apfloat shifted = new Apfloat(exponent.add(BigDecimal.ONE), precision);
        return toDecimal(ApfloatMath.exp(shifted.multiply(ln(10, precision)))).movePointLeft(1);
    }

    /** log₂ n! < n · log₂ n < n · 1000, so this many digits reach the decimals. */
    private static int precisionFor(BigInteger n, int decimals) {
        return n.toString().length() + 3 + decimals + GUARD_DIGITS;
    }

    private static BigDecimal lnFactorial(BigInteger n, int decimals) {
        if (n.compareTo(BigInteger.ONE) <= 0) {
            return BigDecimal.ZERO;
        }
        int precision = precisionFor(n, decimals);
        return toDecimal(
                n.compareTo(MAX_MULTIPLIED) <= 0
                        ? ApfloatMath.log(new Apfloat(Quotient.product(BigInteger.ZERO, n), precision))
                        : ApfloatMath.logGamma(new Apfloat(n.add(BigInteger.ONE), precision)));
    }

    private static Apfloat ln(int x, int precision) {
        return ApfloatMath.log(new Apfloat(x, precision));
    }

    private static BigDecimal toDecimal(Apfloat x) {
        return new BigDecimal(x.toString());
    }
}
