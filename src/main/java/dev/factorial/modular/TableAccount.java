package dev.factorial.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a prime power gets a {@link CoprimeTable}: as soon as the questions that the table would have answered
 * have cost as much as it does. So one question pays for no table that it does not need, and many pay for it at most
 * twice over.
 *
 * <p>A table that reaches further has a longer stride. It replaces the shorter ones only while it is quick to read.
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

    /** By rising reach. */
    private final List<CoprimeTable> tables = new ArrayList<>(0);

    TableAccount(PrimePower power) {
        this(power, new float[Math.min(power.bits(), MAX_END_BITS) + 1]);
    }

    private TableAccount(PrimePower power, float[] spent) {
        this.power = power;
        this.spent = spent;
    }

    PrimePower power() {
        return power;
    }

    List<CoprimeTable> tables() {
        return tables;
    }

    /** The finest table that reaches this far. */
    @Nullable
    CoprimeTable tableFor(long end) {
        for (CoprimeTable table : tables) {
            if (end <= table.reach()) {
                return table;
            }
        }
        return null;
    }

    /** A copy, with the filled tables if they are wanted. */
    TableAccount copy(boolean withTables) {
        TableAccount copy = new TableAccount(power, spent.clone());
        if (withTables) {
            copy.adopt(this);
        }
        return copy;
    }

    /** Takes the other's filled tables. */
    void adopt(TableAccount other) {
        other.tables.stream().filter(CoprimeTable::isFilled).toList().forEach(this::add);
    }

    private void add(CoprimeTable table) {
        tables.removeIf(own -> own.reach() == table.reach());
        tables.add(table);
        tables.sort(Comparator.comparingLong(CoprimeTable::reach));
        while (tables.size() > 1 && isQuick(tables.get(1))) {
            tables.remove(0);
        }
    }

    /** A look-up that costs no more than planning a question is not worth a finer table. */
    private static boolean isQuick(CoprimeTable table) {
        return table.costOfALookUp() <= QuotientPlans.COST_OF_PLANNING;
    }

    /**
     * Records a question's cost with the tables at hand. Returns the new table, not yet filled, if it is now time for one.
     *
     * @param ends how many look-ups the question would take
     */
    @Nullable
    CoprimeTable charge(long largestEnd, int ends, double cost, Allowance allowance) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, largestEnd));
        CoprimeTable present = tableFor(largestEnd);
        if (bits >= spent.length || (present != null && (isQuick(present) || present.reach() <= 1L << bits))) {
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
        CoprimeTable table = new CoprimeTable(power, bits, allowance);
        double lookUps = ends * table.costOfALookUp();
        if (lookUps >= cost
                || table.costToFill() + lookUps > Math.min(total, Math.max(cost, MAX_COST_FOR_OTHERS))
                || table.bytesToFill() > allowance.bytes()) {
            return null;
        }
        Arrays.fill(spent, 0, bits + 1, 0);
        add(table);
        return table;
    }
}
