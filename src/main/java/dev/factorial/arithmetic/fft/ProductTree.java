package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;

/**
 * One thread's product of a range of factors, as a tree whose nodes fill their transforms.
 *
 * <p>The factors are cut into <em>groups</em>, each with a product just short of {@link Columns#LIMBS} limbs, a power of
 * two. A node's left child takes the power of two that is nearest to half its groups: 11 groups are 4 + (4 + (2 + 1)).
 * So only the nodes on the right edge have a length that is not just short of a power of two.
 */
final class ProductTree {
    /** The share of a group that is filled. The rest is for uneven columns, and for rounding up to whole limbs. */
    private static final double FILL = 0.985;

    /** Factors are measured this many at a time, until a group is nearly full. */
    private static final int STRIDE = 32;

    private final Multiplier multiplier;
    private final Factors factors;
    private final Team team;

    /** Group i has the factors from {@code starts[i]} up to, but not including, {@code starts[i + 1]}. */
    private int[] starts = new int[8];

    private int groups;

    ProductTree(Multiplier multiplier, Factors factors, int from, int to, Team team) {
        this.multiplier = multiplier;
        this.factors = factors;
        this.team = team;
        double capacity = FILL * Columns.LIMBS * Math.log(multiplier.base()) / Math.log(2);
        starts[0] = from;
        int next = from;
        do {
            next = endOfGroup(next, to, capacity);
            if (++groups == starts.length) {
                starts = Arrays.copyOf(starts, 2 * groups);
            }
            starts[groups] = next;
        } while (next < to);
    }

    /** The group ends with the factor that reaches its capacity in bits. */
    private int endOfGroup(int from, int to, double capacity) {
        int end = from;
        double room = capacity;
        for (; end + STRIDE <= to; end += STRIDE) {
            double bits = factors.bits(end, end + STRIDE);
            if (bits > room) {
                break;
            }
            room -= bits;
        }
        for (; end < to && room > 0; end++) {
            room -= factors.bits(end, end + 1);
        }
        return end;
    }

    /** How many of two or more groups go to the left child. */
    static int leftShare(int groups) {
        return Integer.highestOneBit(2 * groups / 3);
    }

    Limbs product() {
        return product(0, groups);
    }

    private Limbs product(int first, int count) {
        team.checkCancelled();
        if (count <= LaneTree.MAX_GROUPS) {
            return new LaneTree(multiplier, factors, starts, team).product(first, count);
        }
        int left = leftShare(count);
        return multiplier.multiplyAndRelease(product(first, left), product(first + left, count - left), team);
    }
}
