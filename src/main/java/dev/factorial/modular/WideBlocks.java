package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.fft.MiddleProduct.Operand;
import dev.factorial.arithmetic.fft.Montgomery;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The method of {@link BlockProducts}, with its checks, for a modulus of any size. The kernel takes only narrow residues,
 * so Lagrange's sums are found modulo several narrow primes, whose product is larger than any sum, and then joined.
 */
final class WideBlocks {
    /** The length of the narrow primes. */
    static final int BITS = 61;

    /** A sum has fewer than 2^25 terms. */
    private static final int BITS_OF_A_COUNT = 25;

    /** Enough for a modulus of 340 bits. */
    private static final List<BigInteger> PRIMES = Stream.iterate(
                    ONE.shiftLeft(BITS - 1).nextProbablePrime(), BigInteger::nextProbablePrime)
            .limit(12)
            .toList();

    /** Measured: the products and divisions of {@code BigInteger}s for each sample. */
    private static final double PRODUCTS_FOR_A_SAMPLE = 18;

    private static final int BYTES_OF_A_BIG_INTEGER = 72;
    private static final int BLOCKS_MULTIPLIED_OUT = 2;

    private final WideRun run;
    private final Workspace workspace;
    private final List<BigInteger> primes;
    private final ChineseRemainder joiner;
    private final BigInteger[] samples;
    private final BigInteger[] factorials;
    private final BigInteger[] inverseFactorials;

    /** The factorials may be modulo any multiple of the run's modulus. */
    private WideBlocks(WideRun run, BigInteger[] factorials, Workspace workspace) {
        this.run = run;
        this.workspace = workspace;
        this.factorials = factorials;
        primes = PRIMES.subList(0, primesFor(run.modulus()));
        joiner = ChineseRemainder.of(primes);
        samples = new BigInteger[factorials.length];
        inverseFactorials = new BigInteger[factorials.length];
        BigInteger inverse = factorials[factorials.length - 1].modInverse(run.modulus());
        for (int i = factorials.length - 1; i >= 0; i--) {
            workspace.team().checkCancelled();
            inverseFactorials[i] = inverse;
            inverse = run.times(inverse, BigInteger.valueOf(i));
        }
    }

    private static int primesFor(BigInteger modulus) {
        return (2 * modulus.bitLength() + BITS_OF_A_COUNT - 1) / (BITS - 1) + 1;
    }

    /** Infinite for a modulus that is too wide. */
    static double cost(BigInteger modulus, BlockLayout layout) {
        return primesFor(modulus) > PRIMES.size()
                ? Double.POSITIVE_INFINITY
                : primesFor(modulus) * layout.cost()
                        + PRODUCTS_FOR_A_SAMPLE * WideProduct.costOfAProduct(modulus) * layout.samples();
    }

    /** For each sample: itself, its factorial and that one's inverse, an operand of each side, and its sums. */
    static long bytes(BigInteger modulus, BlockLayout layout, int threads) {
        long ofASample = 5L * (BYTES_OF_A_BIG_INTEGER + modulus.bitLength() / Byte.SIZE)
                + (long) Long.BYTES * primesFor(modulus);
        return layout.bytes(threads) + ofASample * layout.samples();
    }

    /**
     * The product of the run's first {@link BlockLayout#length} terms, whose step is 1.
     *
     * <p>The formula divides by the numbers below the count of samples, so the part of the modulus that has such primes
     * is set aside. Each of them divides the run over a hundred times, so that part divides the product, unless it has a
     * trial prime, which the modulus must not have.
     */
    static BigInteger product(WideRun run, BlockLayout layout, Workspace workspace) {
        BigInteger[] factorials = new BigInteger[layout.samples()];
        factorials[0] = ONE;
        for (int i = 1; i < factorials.length; i++) {
            workspace.team().checkCancelled();
            factorials[i] = run.times(factorials[i - 1], BigInteger.valueOf(i));
        }
        BigInteger modulus = run.modulus();
        BigInteger aside = factorials[factorials.length - 1]
                .modPow(BigInteger.valueOf(modulus.bitLength()), modulus)
                .gcd(modulus);
        BigInteger rest = modulus.divide(aside);
        BigInteger ofRest = new WideBlocks(new WideRun(run.first(), 1, rest), factorials, workspace).product(layout);
        return run.times(ofRest, aside.multiply(aside.modInverse(rest)));
    }

    private BigInteger product(BlockLayout layout) {
        int size = layout.firstSize();
        for (int x = 0; x <= size; x++) {
            samples[x] = multipliedOut(size, x);
        }
        for (; size < layout.size(); size *= 2) {
            extend(size, 4 * size + 2);
            for (int x = 0; x <= 2 * size; x++) {
                workspace.team().checkCancelled();
                samples[x] = run.times(samples[2 * x], samples[2 * x + 1]);
            }
        }
        extend(size, samples.length);
        check(size);
        return WideProduct.ofParts(layout.count(), run.modulus(), workspace.team(), (from, count, product) -> {
            Arrays.stream(samples, (int) from, (int) from + count).forEach(product::times);
        });
    }

    private BigInteger multipliedOut(int size, int x) {
        return run.after((long) size * x).multipliedOut(size, workspace.team()::checkCancelled);
    }

    /** From the first {@code degree + 1} samples to the first {@code count}. */
    private void extend(int degree, int count) {
        BigInteger[] weights = weights(degree);
        BigInteger[] reciprocals = new BigInteger[count - 1];
        forEach(count - 1, i -> reciprocals[i] = run.times(factorials[i], inverseFactorials[i + 1]));
        long[][] sums =
                primes.stream().map(prime -> sums(weights, reciprocals, prime)).toArray(long[][]::new);
        forEach(count - degree - 1, i -> {
            BigInteger sum = joiner.join(prime -> BigInteger.valueOf(sums[prime][i]));
            int x = degree + 1 + i;
            samples[x] = run.times(factorials[x].multiply(inverseFactorials[i]), sum);
        });
    }

    private BigInteger[] weights(int degree) {
        BigInteger[] weights = new BigInteger[degree + 1];
        forEach(degree + 1, i -> {
            BigInteger signed = (degree - i) % 2 == 0 ? samples[i] : samples[i].negate();
            weights[i] = run.times(signed, inverseFactorials[i].multiply(inverseFactorials[degree - i]));
        });
        return weights;
    }

    private long[] sums(BigInteger[] weights, BigInteger[] reciprocals, BigInteger prime) {
        Montgomery narrow = new Montgomery(prime.longValueExact());
        long[] sums = new long[reciprocals.length - weights.length + 1];
        workspace
                .products()
                .multiply(
                        new Operand(
                                weights.length,
                                i -> narrow.form(weights[i].mod(prime).longValue())),
                        new Operand(
                                reciprocals.length,
                                i -> reciprocals[i].mod(prime).longValue()),
                        narrow,
                        (i, sum) -> sums[i] = sum,
                        workspace.team());
        return sums;
    }

    private void check(int size) {
        BigInteger leading = ZERO;
        for (BigInteger weight : weights(samples.length - 1)) {
            workspace.team().checkCancelled();
            leading = leading.add(weight);
        }
        boolean isRight = leading.mod(run.modulus()).signum() == 0
                && ThreadLocalRandom.current()
                        .ints(BLOCKS_MULTIPLIED_OUT, size + 1, samples.length)
                        .allMatch(x -> samples[x].equals(multipliedOut(size, x)));
        if (!isRight) {
            throw new CheckFailedException("the products of the wide blocks are wrong");
        }
    }

    private void forEach(int count, IntConsumer step) {
        MiddleProduct.inParts(count, workspace.team(), (from, to) -> {
            for (int i = from; i < to; i++) {
                step.accept(i);
            }
        });
    }
}
