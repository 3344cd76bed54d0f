package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A quotient of factorials modulo a wide number, factor by factor. The factorials' arguments cut the numbers into runs,
 * each of which has one exponent, and a run with the exponent 0 has cancelled: C(100, 3) = 98 · 99 · 100 / (1 · 2 · 3).
 */
final class WidePass {
    /** Stands for the prime when no multiples are left out. */
    private static final long NO_PRIME = 0;

    private static final int TRIALS_FOR_A_LOOK = 1 << 16;

    private final List<Run> runs = new ArrayList<>();
    private final long p;

    /** The {@code count} numbers above {@code low}. */
    private record Run(BigInteger low, BigInteger count, int exponent) {}

    private WidePass(Map<BigInteger, Integer> ends, long p) {
        this.p = p;
        NavigableMap<BigInteger, Integer> sorted = new TreeMap<>(ends);
        sorted.put(ZERO, 0);
        int exponent = 0;
        for (Map.Entry<BigInteger, Integer> end :
                sorted.tailMap(ZERO, false).descendingMap().entrySet()) {
            exponent += end.getValue();
            BigInteger low = sorted.lowerKey(end.getKey());
            if (exponent != 0) {
                runs.add(new Run(low, end.getKey().subtract(low), exponent));
            }
        }
    }

    /** The product of a p-free part's U, modulo a power of p. */
    static RemainderPlan ofCoprimes(PrimeFreeFactorial part, BigInteger modulus) {
        WidePass pass = new WidePass(part.ends(), part.p());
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
    static RemainderPlan ofQuotient(FactorialPowers quotient, BigInteger modulus) {
        Map<BigInteger, Integer> ends = new TreeMap<>();
        for (int i = 0; i < quotient.count(); i++) {
            ends.merge(quotient.argument(i), quotient.exponent(i), Integer::sum);
        }
        WidePass pass = new WidePass(ends, NO_PRIME);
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
            BigInteger ofRest = pass.side(1, rest, team)
                    .multiply(below.modInverse(rest))
                    .multiply(TWO.modPow(quotient.twos(), rest))
                    .mod(rest);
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
            int bits = run.low().add(run.count()).min(modulus).bitLength();
            cost += WideProduct.cost(run.count().doubleValue(), bits);
        }
        return cost;
    }

    /** The product of the runs above the line, for the sign 1, or of those below it. */
    private BigInteger side(int sign, BigInteger modulus, Team team) {
        BigInteger product = ONE;
        for (Run run : runs) {
            if (Integer.signum(run.exponent()) == sign) {
                BigInteger exponent = BigInteger.valueOf(run.exponent()).abs();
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
