package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reduces a number with normalised limbs modulo a prime. A block of limbs is reduced as a dot product with the powers
 * of the limb base.
 */
final class LimbResidue {
    private static final int HALF_BITS = 31;
    private static final Map<Integer, LimbResidue> BY_BASE = new ConcurrentHashMap<>();

    // Each power of the base is split into two halves of 31 bits, so that a block's sum fits a long: it has 2^10 terms,
    // each a 20-bit limb times one half.
    private final long[] lowHalves = new long[Limbs.BLOCK];
    private final long[] highHalves = new long[Limbs.BLOCK];
    private final long blockPower;
    private final Modulus prime;

    private LimbResidue(int base, Modulus prime) {
        this.prime = prime;
        long power = 1;
        for (int i = 0; i < Limbs.BLOCK; i++) {
            lowHalves[i] = power & (1L << HALF_BITS) - 1;
            highHalves[i] = power >>> HALF_BITS;
            power = prime.multiply(power, base);
        }
        blockPower = power;
    }

    static long of(Limbs limbs, int base, Modulus prime, Team team) {
        LimbResidue reducer = prime.value() == Residues.PRIME
                ? BY_BASE.computeIfAbsent(base, any -> new LimbResidue(base, prime))
                : new LimbResidue(base, prime);
        LimbPartition partition = LimbPartition.of(limbs, team);
        long[] residues = new long[partition.count()];
        team.forEach(residues.length, (alone, part) -> {
            residues[part] = reducer.reduce(limbs, partition.start(part), partition.end(part));
        });
        long sum = 0;
        for (long residue : residues) {
            sum = prime.add(sum, residue);
        }
        return sum;
    }

    private long reduce(Limbs limbs, int start, int end) {
        long sum = 0;
        long weight = prime.power(blockPower, start / Limbs.BLOCK);
        for (int block = start; block < end; block += Limbs.BLOCK) {
            long inBlock = reduceBlock(limbs.pageOf(block), block % Limbs.PAGE, Math.min(Limbs.BLOCK, end - block));
            sum = prime.add(sum, prime.multiply(inBlock, weight));
            weight = prime.multiply(weight, blockPower);
        }
        return sum;
    }

    private long reduceBlock(int[] page, int from, int count) {
        long low = 0;
        long high = 0;
        for (int i = 0; i < count; i++) {
            low += page[from + i] * lowHalves[i];
            high += page[from + i] * highHalves[i];
        }
        return prime.add(low, prime.multiply(high, 1L << HALF_BITS));
    }
}
