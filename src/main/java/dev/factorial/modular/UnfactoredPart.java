package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A quotient modulo a wide number whose primes are not known, except that none is a trial prime. */
record UnfactoredPart(PowerProduct quotient, BigInteger modulus) {
    /** For the primes that it shares with the denominator. A function's are below 10^13, and take a small part of this. */
    private static final double EFFORT = 4e9;

    /** A prime that the denominator has too shows in a gcd, and its power is then done apart. */
    RemainderPlan plan(Allowance allowance) {
        List<Run> runs = new ArrayList<>(quotient.runs());
        quotient.integers()
                .forEach(power -> runs.add(new Run(power.base().subtract(ONE), power.base(), power.exponent())));
        if (plainlyDivides(runs)) {
            return RemainderPlan.ZERO;
        }
        WidePass pass = new WidePass(runs, null, modulus);
        RemainderPlan above = pass.side(1, allowance);
        RemainderPlan below = pass.side(-1, allowance);
        Allowance planned = new Allowance(Math.max(above.bytes(), below.bytes()), allowance.threads(), 0);
        double cost = above.cost() + below.cost() + 2 * WideProduct.costOfAnInverse(modulus);
        return new RemainderPlan(cost, planned.bytes(), workspace -> {
            BigInteger denominator = below.find(workspace);
            List<BigInteger> parts = new ArrayList<>();
            List<BigInteger> residues = new ArrayList<>();
            BigInteger rest = modulus;
            BigInteger shared = denominator.gcd(modulus);
            if (shared.equals(ONE)) {
                return over(denominator, above.find(workspace), modulus);
            }
            for (BigInteger p : new PrimeSearch(EFFORT, workspace.team()::checkCancelled).allPrimesOf(shared)) {
                int k = Exponents.inInteger(modulus, p);
                rest = rest.divide(p.pow(k));
                parts.add(p.pow(k));
                residues.add(new QuotientPlans(quotient, planned).modulo(p, k).find(workspace));
            }
            parts.add(rest);
            residues.add(over(denominator, above.find(workspace), rest));
            return ChineseRemainder.of(parts).join(residues::get);
        });
    }

    private static BigInteger over(BigInteger denominator, BigInteger numerator, BigInteger modulus) {
        return numerator.multiply(denominator.modInverse(modulus)).mod(modulus);
    }

    /**
     * Whether a term above the line is a multiple of the modulus, and is not needed to cancel the denominator. Any d
     * consecutive terms are a multiple of d!, so they cancel whatever has bases that add up to d.
     */
    private boolean plainlyDivides(List<Run> runs) {
        BigInteger needed = ZERO;
        for (Run run : quotient.runs()) {
            needed = needed.subtract(run.high().multiply(run.exponent().min(ZERO)));
        }
        for (Power integer : quotient.integers()) {
            if (integer.exponent().signum() < 0 && !integer.base().gcd(modulus).equals(ONE)) {
                needed = needed.subtract(integer.base().multiply(integer.exponent()));
            }
        }
        for (Run run : runs) {
            if (run.exponent().signum() > 0
                    && (hasMultiple(run.low().add(needed), run.high())
                            || hasMultiple(run.low(), run.high().subtract(needed)))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasMultiple(BigInteger low, BigInteger high) {
        return high.subtract(high.mod(modulus)).compareTo(low) > 0;
    }
}
