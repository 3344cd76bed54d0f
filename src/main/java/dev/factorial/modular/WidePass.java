package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A {@link PowerProduct} modulo a wide number, run by run and term by term. */
final class WidePass {
    /** Stands for the prime when no multiples are left out. */
    private static final long NO_PRIME = 0;

    private static final int TRIALS_FOR_A_LOOK = 1 << 16;

    private final List<Run> runs;
    private final long p;

    private WidePass(List<Run> runs, long p) {
        this.runs = runs;
        this.p = p;
    }

    /** The product of a p-free part's U, modulo a power of p. */
    static RemainderPlan ofCoprimes(PrimeFreeFactorial part, BigInteger modulus) {
        WidePass pass = new WidePass(part.ends().runs(), part.p());
        return new RemainderPlan(
                pass.cost(modulus),
                0,
                workspace -> pass.side(1, modulus, workspace.team())
                        .multiply(pass.side(-1, modulus, workspace.team()).modInverse(modulus))
                        .mod(modulus));
    }

    /**
     * The quotient modulo a number whose primes are not known, except that none is a trial prime. Those that it shares
     * with the divisor are no larger than the divisor's factors, so trial division finds them, and each is done apart.
     */
    static RemainderPlan ofQuotient(PowerProduct quotient, BigInteger modulus) {
        List<Run> runs = new ArrayList<>(quotient.runs());
        quotient.integers()
                .forEach(power -> runs.add(new Run(power.base().subtract(ONE), power.base(), power.exponent())));
        WidePass pass = new WidePass(runs, NO_PRIME);
        return new RemainderPlan(pass.cost(modulus), 0, workspace -> {
            Team team = workspace.team();
            BigInteger below = pass.side(-1, modulus, team);
            List<BigInteger> parts = new ArrayList<>();
            List<RemainderPlan> plans = new ArrayList<>();
            BigInteger rest = modulus;
            for (long prime : primesOf(below.gcd(modulus), team)) {
                int k = 0;
                for (BigInteger big = BigInteger.valueOf(prime); rest.mod(big).signum() == 0; k++) {
                    rest = rest.divide(big);
                }
                parts.add(BigInteger.valueOf(prime).pow(k));
                plans.add(new QuotientPlans(quotient, Allowance.NONE).modulo(prime, k));
            }
            BigInteger ofRest =
                    pass.side(1, rest, team).multiply(below.modInverse(rest)).mod(rest);

            parts.add(rest);
            plans.add(new RemainderPlan(0, 0, known -> ofRest));
            return ChineseRemainder.of(parts).join(plans).find(workspace);
        });
    }

    private static List<Long> primesOf(BigInteger number, Team team) {
        List<Long> primes = new ArrayList<>();
        BigInteger rest = number;
        for (long divisor = Factoring.TRIAL_LIMIT + 1; !rest.equals(ONE); divisor += 2) {
            if (divisor % TRIALS_FOR_A_LOOK == 1) {
                team.checkCancelled();
            }
            BigInteger big = BigInteger.valueOf(divisor);
            if (rest.mod(big).signum() == 0) {
                primes.add(divisor);
                do {
                    rest = rest.divide(big);
                } while (rest.mod(big).signum() == 0);
            }
        }
        return primes;
    }

    private double cost(BigInteger modulus) {
        double cost = 0;
        for (Run run : runs) {
            int bits = run.high().min(modulus).bitLength();
            cost += WideProduct.cost(run.count().doubleValue(), bits);
        }
        return cost;
    }

    /** The product of the runs above the line, for the sign 1, or of those below it. */
    private BigInteger side(int sign, BigInteger modulus, Team team) {
        BigInteger product = ONE;
        for (Run run : runs) {
            if (run.exponent().signum() == sign) {
                BigInteger exponent = run.exponent().abs();
                product = product.multiply(product(run, modulus, team).modPow(exponent, modulus))
                        .mod(modulus);
            }
        }
        return product;
    }

    private BigInteger product(Run run, BigInteger modulus, Team team) {
        return WideProduct.ofParts(run.count().longValueExact(), modulus, team, (from, size, product) -> {
            BigInteger first = run.low().add(BigInteger.valueOf(from + 1)).mod(modulus);
            boolean isShort = first.bitLength() <= PrimePower.MAX_BITS;
            long nextMultiple = p == NO_PRIME
                    ? -1
                    : first.negate().mod(BigInteger.valueOf(p)).longValueExact();
            for (int i = 0; i < size; i++) {
                if (i == nextMultiple) {
                    nextMultiple += p;
                } else if (isShort) {
                    product.times(first.longValue() + i);
                } else {
                    product.times(first.add(BigInteger.valueOf(i)));
                }
            }
        });
    }
}
