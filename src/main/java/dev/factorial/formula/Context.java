package dev.factorial.formula;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.formula.syntax.Node;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one thread needs to plan a formula, or to answer it. Every step is paid for with {@link #spend} before it is done,
 * so no formula can work past its limit or its cancellation, whatever its price was.
 */
final class Context {
    /** The checkpoint is called after about this much work. */
    private static final double COST_BETWEEN_LOOKS = 100_000;

    private static final int MAX_KEPT_MODULI = 16;

    final Reading reading;
    final Bounds bounds;
    final Workspace workspace;

    private final Allowance allowance;
    private final DoubleConsumer checkpoint;
    private final Map<BigInteger, FactoredModulus> moduli = new HashMap<>();
    private @Nullable Modulus narrow;
    private double limit;
    private double spent;
    private double reported;

    /** The part that a refusal names. */
    private Node part;

    /** The checkpoint is told what was spent since its last call, and may throw. */
    Context(
            Reading reading,
            Bounds bounds,
            Workspace workspace,
            Allowance allowance,
            double limit,
            DoubleConsumer checkpoint) {
        this.reading = reading;
        this.bounds = bounds;
        this.workspace = workspace;
        this.allowance = allowance;
        this.limit = limit;
        this.checkpoint = checkpoint;
        this.part = reading.tree();
    }

    void spend(double cost) {
        require(cost);
        spent += cost;
        if (spent - reported > COST_BETWEEN_LOOKS) {
            checkpoint.accept(spent - reported);
            reported = spent;
        }
    }

    /** Refuses at once if work of this cost could not be paid for. */
    void require(double cost) {
        if (!(spent + cost <= limit)) {
            throw tooLarge("it would take too long");
        }
    }

    double spent() {
        return spent;
    }

    /** Does the work with a refusal naming this part. */
    <T> T naming(Node inner, Supplier<T> work) {
        Node outer = part;
        part = inner;
        try {
            return work.get();
        } finally {
            part = outer;
        }
    }

    /** Does the work, but gives null if it is too large, or spends more than this. */
    <T> @Nullable T attempt(double cost, Supplier<@Nullable T> work) {
        double outer = limit;
        limit = Math.min(limit, spent + cost);
        try {
            return work.get();
        } catch (Unanswerable refused) {
            if (refused.isTooLarge()) {
                return null;
            }
            throw refused;
        } finally {
            limit = outer;
        }
    }

    /** The same, with nothing spent yet. */
    Context afresh(double otherLimit) {
        return new Context(reading, bounds, workspace, allowance, otherLimit, checkpoint);
    }

    Node part() {
        return part;
    }

    Unanswerable tooLarge(String why) {
        return Unanswerable.tooLarge(part, why);
    }

    Primes primesUpTo(int most) {
        return workspace.sieve().apply(most);
    }

    RemainderPlanner planner(BigInteger m) {
        return new RemainderPlanner(factored(m), allowance, false);
    }

    FactoredModulus factored(BigInteger m) {
        FactoredModulus modulus = moduli.get(m);
        if (modulus == null) {
            spend(Costs.ofFactoring(m));
            modulus = FactoredModulus.of(m);
            if (moduli.size() == MAX_KEPT_MODULI) {
                moduli.clear();
            }
            moduli.put(m, modulus);
        }
        return modulus;
    }

    /** The quick arithmetic for an odd m below 2^62. A range of remainders asks for the same again and again. */
    Modulus narrow(BigInteger m) {
        if (narrow == null || narrow.value() != m.longValueExact()) {
            narrow = new Modulus(m.longValueExact());
        }
        return narrow;
    }
}
