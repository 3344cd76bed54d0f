package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A modulus as a product of coprime parts, with the tables that its questions have earned. Planning may change those,
 * so each computation works on a {@link #copy}.
 */
public final class FactoredModulus {
    /** The objects for one part, and for the whole, apart from tables. */
    private static final int BYTES_OF_A_PART = 512;

    private final Factoring factoring;
    private final ChineseRemainder parts;

    /** For the first parts: the prime powers below 2^62. The other prime powers follow, and then the rest. */
    private final List<TableAccount> accounts;

    private final List<Long> widePrimes;

    private FactoredModulus(
            Factoring factoring, ChineseRemainder parts, List<TableAccount> accounts, List<Long> widePrimes) {
        this.factoring = factoring;
        this.parts = parts;
        this.accounts = accounts;
        this.widePrimes = widePrimes;
    }

    /** For a positive m. */
    public static FactoredModulus of(BigInteger m) {
        Factoring factoring = Factoring.of(m);
        List<TableAccount> accounts = new ArrayList<>();
        List<Long> widePrimes = new ArrayList<>();
        List<BigInteger> parts = new ArrayList<>();
        factoring.primes().forEach((p, k) -> {
            BigInteger power = BigInteger.valueOf(p).pow(k);
            if (power.bitLength() <= PrimePower.MAX_BITS) {
                parts.add(accounts.size(), power);
                accounts.add(new TableAccount(PrimePower.of(p, k)));
            } else {
                parts.add(power);
                widePrimes.add(p);
            }
        });
        if (!factoring.rest().equals(ONE)) {
            parts.add(factoring.rest());
        }
        return new FactoredModulus(factoring, ChineseRemainder.of(parts), accounts, widePrimes);
    }

    public BigInteger value() {
        return parts.modulus();
    }

    public Factoring factoring() {
        return factoring;
    }

    /** A copy that shares the filled tables, or has none. */
    public FactoredModulus copy(boolean withTables) {
        return new FactoredModulus(
                factoring,
                parts,
                accounts.stream().map(account -> account.copy(withTables)).toList(),
                widePrimes);
    }

    /** Takes from another copy the filled tables. */
    public void adoptTables(FactoredModulus other) {
        for (int i = 0; i < accounts.size(); i++) {
            accounts.get(i).adopt(other.accounts.get(i));
        }
    }

    /** Fills the tables that planning has decided on. */
    public void fillTables(Workspace workspace) {
        for (TableAccount account : accounts) {
            account.tables().forEach(table -> table.fill(workspace));
        }
    }

    /** The heap that its tables take, once they are filled. */
    public long tableBytes() {
        long sum = 0;
        for (TableAccount account : accounts) {
            for (CoprimeTable table : account.tables()) {
                sum += table.bytes();
            }
        }
        return sum;
    }

    /** The heap that it takes without tables. */
    public long ownBytes() {
        return BYTES_OF_A_PART * (factoring.primes().size() + 2L);
    }

    /** Plans each coprime part as a power, from its base and its exponent. The part that is not factored is a first power. */
    RemainderPlan byParts(BiFunction<BigInteger, Integer, RemainderPlan> ofPower) {
        List<RemainderPlan> plans = new ArrayList<>();
        Stream.concat(accounts.stream().map(account -> account.power().p()), widePrimes.stream())
                .forEach(p -> plans.add(ofPower.apply(
                        BigInteger.valueOf(p),
                        Objects.requireNonNull(factoring.primes().get(p)))));
        if (!factoring.rest().equals(ONE)) {
            plans.add(ofPower.apply(factoring.rest(), 1));
        }
        return parts.join(plans);
    }

    ChineseRemainder parts() {
        return parts;
    }

    List<TableAccount> accounts() {
        return accounts;
    }

    List<Long> widePrimes() {
        return widePrimes;
    }
}
