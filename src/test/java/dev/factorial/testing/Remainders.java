package dev.factorial.testing;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import java.math.BigInteger;

/** Remainders without the service. */
public final class Remainders {
    public static final Allowance AMPLE = new Allowance(1L << 30, 3, 200_000_000);

    private static final PrimeSieve SIEVE = new PrimeSieve();

    private Remainders() {}

    public static Workspace workspace(Kernel kernel, Team team) {
        return new Workspace(team, new MiddleProduct(kernel), SIEVE::upTo);
    }

    /** As for a modulus that is new. */
    public static BigInteger of(Expression expression, BigInteger m, Team team) {
        return of(expression, m, AMPLE, team);
    }

    public static BigInteger of(Expression expression, BigInteger m, Allowance allowance, Team team) {
        return expression
                .modulo(new RemainderPlanner(FactoredModulus.of(m), allowance, true))
                .find(workspace(Rig.USUAL.kernel(), team));
    }
}
