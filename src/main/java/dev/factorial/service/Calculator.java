package dev.factorial.service;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.formula.Outcome;
import dev.factorial.formula.Solution;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a plan. It lets a value out only if its residue is the one that its definition gives. */
class Calculator {
    private static final Logger LOG = LoggerFactory.getLogger(Calculator.class);

    private final Supplier<Kernel> kernel;
    private final PrimeSieve sieve;
    private final Settings settings;
    private final Meters meters;

    Calculator(Supplier<Kernel> kernel, PrimeSieve sieve, Settings settings, Meters meters) {
        this.kernel = kernel;
        this.sieve = sieve;
        this.settings = settings;
        this.meters = meters;
    }

    Result resultOf(WorkPlan plan, Estimate estimate, Team team) {
        Workspace workspace = new Workspace(team, new MiddleProduct(kernel.get()), primes(team));
        meters.begun(plan);
        try {
            return plan.run(this, workspace, estimate);
        } catch (CheckFailedException fault) {
            LOG.error("{} failed its check: {}", plan, fault.getMessage());
            meters.checkFailed();
            throw new Refusal(
                    Refusal.Reason.CHECK_FAILED,
                    "The computed value failed its check, so it is not served. Try again. If it fails again, please"
                            + " report it: the machine or this service has a fault.");
        } finally {
            meters.multiplied(workspace.products());
        }
    }

    Digits compute(ValueWork value, Room room, Team team) {
        long start = System.nanoTime();
        ValueJob job = value.job();
        Arithmetic arithmetic = new Arithmetic(kernel.get(), job.radix(), team, room);
        Digits digits = unchecked(value, new Products(primes(team), sieveReach(), arithmetic));
        if (!job.expression().isValue(digits, team)) {
            throw new CheckFailedException("the residue of " + job.expression() + " is wrong");
        }
        meters.computed(job, System.nanoTime() - start, arithmetic);
        return digits;
    }

    /** A formula checks its own long numbers. */
    Outcome compute(Solution.Method method, Radix radix, Room room, Workspace workspace) {
        long start = System.nanoTime();
        Arithmetic arithmetic = new Arithmetic(kernel.get(), radix, workspace.team(), room);
        Outcome outcome = method.run(workspace, new Products(workspace.sieve(), sieveReach(), arithmetic));
        meters.computedFormula(System.nanoTime() - start, arithmetic);
        return outcome;
    }

    Digits unchecked(ValueWork value, Products products) {
        return value.digits().method().apply(products);
    }

    int sieveReach() {
        return settings.sieveReach();
    }

    Meters meters() {
        return meters;
    }

    private IntFunction<Primes> primes(Team team) {
        return limit -> sieve.upTo(limit, team::checkCancelled);
    }
}
