package dev.factorial.modular;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a prime power gets a {@link CoprimeTable}: as soon as the questions that the table would have answered
 * have cost as much as it does. So one question pays for no table that it does not need, and many pay for it at most
 * twice over.
 */
final class TableAccount {
    private static final int MAX_END_BITS = 48;

    /** No single question pays more than about a second for the sake of later ones. */
    private static final double MAX_COST_FOR_OTHERS = 2e9;

    /** Less than any table costs for each bit of its reach, which spares most questions the planning of one. */
    private static final double LEAST_COST_OF_A_BIT = 100;

    private final PrimePower power;

    /** What questions have cost without a table, by the bit length of their largest folded end. */
    private final float[] spent;

    private @Nullable CoprimeTable table;

    TableAccount(PrimePower power) {
        this(power, new float[Math.min(power.bits(), MAX_END_BITS) + 1], null);
    }

    private TableAccount(PrimePower power, float[] spent, @Nullable CoprimeTable table) {
        this.power = power;
        this.spent = spent;
        this.table = table;
    }

    PrimePower power() {
        return power;
    }

    @Nullable
    CoprimeTable table() {
        return table;
    }

    /** A copy, with this table only if it is filled and wanted. */
    TableAccount copy(boolean withTable) {
        return new TableAccount(power, spent.clone(), withTable && table != null && table.isFilled() ? table : null);
    }

    /** Takes the other's table, if that is filled and reaches at least as far. */
    void adopt(TableAccount other) {
        if (other.table != null && other.table.isFilled() && (table == null || other.table.reach() >= table.reach())) {
            table = other.table;
        }
    }

    /**
     * Records a question's cost without a table. Returns the new table, not yet filled, if it is now time for one.
     *
     * @param ends how many look-ups the question would take
     */
    @Nullable
    CoprimeTable charge(long largestEnd, int ends, double cost, Allowance allowance) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, largestEnd));
        if (bits >= spent.length) {
            return null;
        }
        spent[bits] += (float) cost;
        double total = 0;
        for (int shorter = 0; shorter <= bits; shorter++) {
            total += spent[shorter];
        }
        if (total < LEAST_COST_OF_A_BIT * bits) {
            return null;
        }
        CoprimeTable larger = new CoprimeTable(power, bits, allowance);
        double lookUps = ends * larger.costOfALookUp();
        if (lookUps >= cost
                || larger.costToFill() + lookUps > Math.min(total, Math.max(cost, MAX_COST_FOR_OTHERS))
                || larger.bytesToFill() > allowance.bytes()) {
            return null;
        }
        Arrays.fill(spent, 0, bits + 1, 0);
        table = larger;
        return larger;
    }
}
