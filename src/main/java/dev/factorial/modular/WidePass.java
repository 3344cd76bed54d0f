package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs of terms, each to its power, modulo a wide number.
 *
 * @param skipped the prime whose multiples are left out, if there is one
 */
record WidePass(List<Run> runs, @Nullable BigInteger skipped, BigInteger modulus) {
    /** The denominator must have an inverse. */
    RemainderPlan quotient(Allowance allowance) {
        RemainderPlan above = side(1, allowance);
        RemainderPlan below = side(-1, allowance);
        return new RemainderPlan(
                above.cost() + below.cost() + WideProduct.costOfAnInverse(modulus),
                Math.max(above.bytes(), below.bytes()),
                workspace -> above.find(workspace)
                        .multiply(below.find(workspace).modInverse(modulus))
                        .mod(modulus));
    }

    /** The product of the runs above the line, for the sign 1, or of those below it. */
    RemainderPlan side(int sign, Allowance allowance) {
        List<Run> own =
                runs.stream().filter(run -> run.exponent().signum() == sign).toList();
        double cost = 0;
        long bytes = 0;
        for (Run run : own) {
            BigInteger longest = skipped == null ? run.count() : run.count().min(skipped.subtract(ONE));
            double pieces = skipped == null
                    ? 1
                    : run.high()
                                    .divide(skipped)
                                    .subtract(run.low().divide(skipped))
                                    .doubleValue()
                            + 1;
            RemainderPlan piece = new WideRun(run.high(), 1, modulus).plan(longest, allowance);
            cost += pieces * (piece.cost() + 2 * WideProduct.costOfAProduct(modulus))
                    + WideProduct.costOfAPower(run.exponent(), modulus);
            bytes = Math.max(bytes, piece.bytes());
        }
        Allowance planned = new Allowance(bytes, allowance.threads(), 0);
        return new RemainderPlan(cost, bytes, workspace -> {
            WideProduct product = new WideProduct(modulus);
            for (Run run : own) {
                BigInteger terms = product(run, planned, workspace);
                BigInteger exponent = run.exponent().abs();
                product.times(exponent.equals(ONE) ? terms : terms.modPow(exponent, modulus));
            }
            return product.value();
        });
    }

    /** Piece by piece, from one skipped multiple to the next. */
    private BigInteger product(Run run, Allowance allowance, Workspace workspace) {
        WideProduct product = new WideProduct(modulus);
        for (BigInteger done = run.low(); done.compareTo(run.high()) < 0; ) {
            BigInteger first = done.add(ONE);
            BigInteger count = run.high().subtract(done);
            if (skipped != null) {
                count = count.min(first.negate().mod(skipped));
            }
            if (!count.equals(ZERO)) {
                product.times(
                        new WideRun(first, 1, modulus).plan(count, allowance).find(workspace));
            }
            done = first.add(count);
        }
        return product.value();
    }
}
