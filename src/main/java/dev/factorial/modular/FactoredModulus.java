package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.primes.Exponents;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A modulus as a product of coprime parts, with the tables that its questions have earned. Planning may change those,
 * so each computation works on a {@link #copy}.
 */
public final class FactoredModulus {
    /** The objects for one part, and for the whole, apart from tables. */
    private static final int BYTES_OF_A_PART = 512;

    /** What is spent on the primes of the rest, and the cost of a plan from which that pays. */
    private static final double EFFORT_FOR_THE_REST = 2e6;

    private static final double LEAST_COST_FOR_A_SEARCH = 10 * EFFORT_FOR_THE_REST;

    private final Factoring factoring;
    private final ChineseRemainder parts;

    /** For the first parts: the prime powers below 2^62. */
    private final List<TableAccount> accounts;

    /** The other prime powers, and then the rest. */
    private final List<Part> wideParts;

    /** The parts of the rest, once they have been looked for. All copies share them. */
    private final AtomicReference<@Nullable List<Part>> partsOfRest;

    /**
     * One of the coprime parts: base^k.
     *
     * @param isPrime false if the base's primes are not known
     * @param account null unless it may have tables
     */
    record Part(
            BigInteger base,
            int k,
            boolean isPrime,
            @Nullable TableAccount account) {
        BigInteger value() {
            return base.pow(k);
        }
    }

    private FactoredModulus(
            Factoring factoring,
            ChineseRemainder parts,
            List<TableAccount> accounts,
            List<Part> wideParts,
            AtomicReference<@Nullable List<Part>> partsOfRest) {
        this.factoring = factoring;
        this.parts = parts;
        this.accounts = accounts;
        this.wideParts = wideParts;
        this.partsOfRest = partsOfRest;
    }

    /** For a positive m. */
    public static FactoredModulus of(BigInteger m) {
        Factoring factoring = Factoring.of(m);
        List<TableAccount> accounts = new ArrayList<>();
        List<Part> wideParts = new ArrayList<>();
        List<BigInteger> parts = new ArrayList<>();
        factoring.primes().forEach((p, k) -> {
            Part part = new Part(BigInteger.valueOf(p), k, true, null);
            if (part.value().bitLength() <= PrimePower.MAX_BITS) {
                parts.add(part.value());
                accounts.add(new TableAccount(PrimePower.of(p, k)));
            } else {
                wideParts.add(part);
            }
        });
        if (!factoring.rest().equals(ONE)) {
            wideParts.add(new Part(factoring.rest(), 1, false, null));
        }
        wideParts.forEach(part -> parts.add(part.value()));
        return new FactoredModulus(factoring, ChineseRemainder.of(parts), accounts, wideParts, new AtomicReference<>());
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
                wideParts,
                partsOfRest);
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
        return BYTES_OF_A_PART
                * (factoring.primes().size() + 2L + factoring.rest().bitLength() / Long.SIZE);
    }

    /** Plans each coprime part, and joins the plans. */
    RemainderPlan byParts(Function<Part, RemainderPlan> ofPart) {
        List<RemainderPlan> plans = new ArrayList<>();
        for (TableAccount account : accounts) {
            PrimePower power = account.power();
            plans.add(ofPart.apply(new Part(BigInteger.valueOf(power.p()), power.k(), true, account)));
        }
        for (Part part : wideParts) {
            RemainderPlan plan = ofPart.apply(part);
            plans.add(part.isPrime() || plan.cost() < LEAST_COST_FOR_A_SEARCH ? plan : orBySmallerParts(plan, ofPart));
        }
        return parts.join(plans, accounts.size());
    }

    /** The rest may be a prime, a prime's power, or have primes that a short search finds. */
    private RemainderPlan orBySmallerParts(RemainderPlan whole, Function<Part, RemainderPlan> ofPart) {
        List<Part> known = partsOfRest.get();
        List<Part> smaller = known != null ? known : searchRest();
        partsOfRest.set(smaller);
        RemainderPlan plan = ChineseRemainder.of(
                        smaller.stream().map(Part::value).toList())
                .join(smaller.stream().map(ofPart).toList(), 0);
        return whole.orCheaper(plan).dearerBy(known != null ? 0 : EFFORT_FOR_THE_REST);
    }

    private List<Part> searchRest() {
        SortedSet<BigInteger> primes = new TreeSet<>();
        BigInteger rest = factoring.rest();
        new PrimeSearch(EFFORT_FOR_THE_REST, () -> {}).search(rest, primes);
        List<Part> found = new ArrayList<>();
        for (BigInteger p : primes) {
            Part part = new Part(p, Exponents.inInteger(rest, p), true, null);
            found.add(part);
            rest = rest.divide(part.value());
        }
        if (!rest.equals(ONE)) {
            found.add(new Part(rest, 1, false, null));
        }
        return found;
    }
}
