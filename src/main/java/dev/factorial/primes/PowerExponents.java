package dev.factorial.primes;

import dev.factorial.primes.PowerProduct.Power;
import java.util.Arrays;
import java.util.List;

/** The exponents of a {@link PowerProduct}'s primes, in ints. */
final class PowerExponents implements BandedExponents {
    private final List<Power> integers;
    private final int largestInteger;

    // Of the factorials, in falling order.
    private final int[] bases;
    private final int[] times;

    PowerExponents(PowerProduct product) {
        integers = product.integers();
        largestInteger = integers.isEmpty() ? 0 : integers.get(0).base().intValueExact();
        bases = new int[product.factorials().size()];
        times = new int[bases.length];
        Arrays.setAll(bases, i -> product.factorials().get(i).base().intValueExact());
        Arrays.setAll(times, i -> product.factorials().get(i).times());
    }

    @Override
    public int applyAsInt(int prime) {
        long exponent = 0;
        for (int i = 0; i < bases.length && bases[i] >= prime; i++) {
            exponent += (long) times[i] * Exponents.inFactorial(bases[i], prime);
        }
        if (prime <= largestInteger) {
            for (Power power : integers) {
                exponent += (long) power.times() * Exponents.inInteger(power.base(), prime);
            }
        }
        return Math.toIntExact(exponent);
    }

    @Override
    public int endOfBand(int prime) {
        int end = prime <= largestInteger ? prime : Integer.MAX_VALUE;
        for (int i = 0; i < bases.length && bases[i] >= prime; i++) {
            end = Math.min(end, Exponents.endOfBand(bases[i], prime));
        }
        return end;
    }
}
