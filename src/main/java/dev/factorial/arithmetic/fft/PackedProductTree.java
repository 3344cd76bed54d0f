package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;
import java.util.List;

/**
 * The levels of a product tree just above a {@link WordBatch}, where the numbers are many, short and of one length.
 * They are packed side by side in one page, and all products of a level use the same {@link Transform}. Making an
 * object of each number would cost as much as multiplying them.
 */
final class PackedProductTree {
    private final Loops loops;
    private final int base;
    private final Team team;
    private int[] page;
    private int count;

    /** The distance between the starts of two numbers in the page: a multiple of {@link Limbs#MAX_LANES}. */
    private int stride;

    /** The limbs of the longest number, padded to a multiple of {@link Limbs#MAX_LANES}. */
    private int length;

    /**
     * Takes ownership of a page of {@code count} numbers in balanced limbs, each padded with zeros to {@code stride}.
     * The count is a power of two.
     */
    PackedProductTree(Loops loops, int base, int[] page, int count, int stride, Team team) {
        this.loops = loops;
        this.base = base;
        this.page = page;
        this.count = count;
        this.stride = stride;
        this.team = team;
    }

    /** The product of all the numbers. The multiplier records the round-off, and redoes a level that has too much. */
    Limbs product(Multiplier multiplier) {
        for (; count > 1; count /= 2, stride = 2 * length) {
            length = longest();
            int[] products = team.kit().takePage(count * length);
            RoundOffCheck check = new RoundOffCheck(base);
            if (multiplyPairs(products, check) && check.passes()) {
                multiplier.recordRoundOff(check.roundOff());
            } else {
                redoPairs(products, multiplier);
            }
            team.kit().giveBack(page);
            page = products;
        }
        return Limbs.inPage(page, stride).trim();
    }

    private int longest() {
        int longest = 1;
        for (int number = 0; number < count; number++) {
            for (int size = stride; size > longest; size--) {
                if (page[number * stride + size - 1] != 0) {
                    longest = size;
                }
            }
        }
        return Limbs.pad(longest);
    }

    /**
     * Multiplies one level. Returns false if a product needs more than twice {@link #length} limbs, which shows a
     * fault: a true product of balanced numbers always fits.
     */
    private boolean multiplyPairs(int[] products, RoundOffCheck check) {
        int points = Plan.whole(2 * length).points();
        int cells = points / loops.lanes();
        Transform transform = Transform.of(loops, cells);
        double[] z = team.kit().scratch();
        int factorAt = Convolution.WORK + 2 * points;
        boolean fits = true;
        for (int pair = 0; pair < count / 2; pair++) {
            load(pair, points, z, Convolution.WORK);
            load(pair + count / 2, points, z, factorAt);
            transform.forward(z, factorAt, cells);
            transform.multiply(z, Convolution.WORK, cells, z, factorAt, z);
            long carry = 0;
            for (int done = 0; done < 2 * length; ) {
                // The low coefficients are the real parts, and the high ones the imaginary parts.
                boolean isLow = done < points;
                int run = Math.min(Loops.CARRY_RUN, (isLow ? Math.min(points, 2 * length) : 2 * length) - done);
                int at = Convolution.WORK + (isLow ? 2 * done : 2 * (done - points) + loops.lanes());
                carry = loops.carry(z, at, run, 1.0 / cells, carry, products, 2 * length * pair + done, check, z);
                done += run;
            }
            fits &= carry == 0;
        }
        return fits;
    }

    private void load(int number, int points, double[] z, int at) {
        loops.load(page, number * stride, length, z, at, 2);
        loops.clear(points - length, z, at + 2 * length, 2);
        loops.clear(points, z, at + loops.lanes(), 2);
    }

    private void redoPairs(int[] products, Multiplier multiplier) {
        multiplier.recordRedo();
        for (int pair = 0; pair < count / 2; pair++) {
            List<Limbs> factors = List.of(copyOf(pair), copyOf(pair + count / 2));
            Limbs product = multiplier.multiplySafely(factors.get(0), factors.get(1), team);
            Arrays.fill(products, 2 * length * pair, 2 * length * (pair + 1), 0);
            System.arraycopy(product.pageOf(0), 0, products, 2 * length * pair, product.size());
            product.release(team);
            factors.forEach(factor -> factor.release(team));
        }
    }

    private Limbs copyOf(int number) {
        Limbs copy = new Limbs(length, team);
        System.arraycopy(page, number * stride, copy.pageOf(0), 0, length);
        return copy.trim();
    }
}
