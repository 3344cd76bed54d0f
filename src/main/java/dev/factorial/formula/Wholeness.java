package dev.factorial.formula;

import dev.factorial.formula.Term.Product;
import dev.factorial.modular.Factoring;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Quick proofs that a form is a whole number. Where none applies, it may still be one. */
final class Wholeness {
    /** The most factorials, counted with their exponents, and the most steps of Landau's function. */
    private static final int MAX_PIECES = 2000;

    private Wholeness() {}

    /** Its further factors do not count. */
    static boolean isKnown(Product product, Context context) {
        return product.isWhole() || isKnown(product.numbers(), context);
    }

    static boolean isKnown(PowerProduct form, Context context) {
        List<Power> factorials = form.factorials();
        if (!factorials.stream().allMatch(power -> power.exponent().signum() > 0)
                && !splitsIntoMultinomials(factorials, context)
                && !passesLandausTest(factorials, context)) {
            return false;
        }
        for (Power power : form.integers()) {
            if (power.exponent().signum() < 0) {
                Factoring divisor = context.factored(power.base()).factoring();
                context.spend(Costs.OF_A_STEP
                        * divisor.primes().size()
                        * (factorials.size() + form.integers().size()));
                if (!divisor.rest().equals(BigInteger.ONE)
                        || divisor.primes().keySet().stream()
                                .anyMatch(p -> form.exponentOf(p).signum() < 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Each factorial below the line, the largest first, is put under the one above that has the least room for it. */
    private static boolean splitsIntoMultinomials(List<Power> factorials, Context context) {
        BigInteger common = factorials.stream().map(Power::exponent).reduce(BigInteger.ZERO, Gcd::of);
        double pieces = factorials.stream()
                .mapToDouble(power -> power.exponent().divide(common).abs().doubleValue())
                .sum();
        if (pieces > MAX_PIECES) {
            return false;
        }
        context.spend(Costs.OF_A_STEP * pieces);
        List<BigInteger> rooms = new ArrayList<>();
        for (Power power : factorials) {
            for (int left = power.exponent().divide(common).intValueExact(); left != 0; left -= Integer.signum(left)) {
                BigInteger room = power.base();
                if (left < 0) {
                    int index = Collections.binarySearch(rooms, room);
                    index = index < 0 ? -index - 1 : index;
                    if (index == rooms.size()) {
                        return false;
                    }
                    room = rooms.remove(index).subtract(room);
                }
                int place = Collections.binarySearch(rooms, room);
                rooms.add(place < 0 ? -place - 1 : place, room);
            }
        }
        return true;
    }

    /**
     * Let the bases be c·g. By Legendre's formula the quotient is whole if Σ e·⌊c·x⌋ is never negative. That sum steps only
     * where x is j/c, and adds Σ e·c with each period. So (30n)! n! / ((15n)! (10n)! (6n)!) takes 62 looks for any n.
     */
    private static boolean passesLandausTest(List<Power> factorials, Context context) {
        BigInteger unit = factorials.stream().map(Power::base).reduce(BigInteger.ZERO, Gcd::of);
        double steps = factorials.stream()
                .mapToDouble(power -> power.base().divide(unit).doubleValue())
                .sum();
        if (steps > MAX_PIECES
                || factorials.stream().anyMatch(power -> power.exponent().bitLength() >= Integer.SIZE)) {
            return false;
        }
        context.spend(10 * steps * factorials.size());
        int[] multiples = factorials.stream()
                .mapToInt(power -> power.base().divide(unit).intValue())
                .toArray();
        for (int c : multiples) {
            for (int j = 1; j <= c; j++) {
                long sum = 0;
                for (int i = 0; i < multiples.length; i++) {
                    sum += (long) factorials.get(i).times() * (multiples[i] * j / c);
                }
                if (sum < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
