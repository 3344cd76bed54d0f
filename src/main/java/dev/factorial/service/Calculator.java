package dev.factorial.service;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does a job. It lets a value out only if its residue is the one that its definition gives. */
class Calculator {
    private static final Logger LOG = LoggerFactory.getLogger(Calculator.class);

    /** A small remainder that has lost its table may take this long, which is some tens of milliseconds. */
    private static final double MAX_COST_OF_SMALL = 5e7;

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

    Result resultOf(Job job, Estimate estimate, ModulusCache moduli, Team team) {
        if (job instanceof ValueJob value) {
            return new Result.OneNumber(compute(value, estimate.room(), team));
        }
        Workspace workspace = workspace(team);
        try {
            return job instanceof RemainderJob remainder
                    ? new Result.OneNumber(remainder(remainder, estimate, moduli, workspace))
                    : new BatchRun((BatchJob) job, this, moduli, workspace, settings.sieveReach()).answers();
        } catch (ArithmeticException fault) {
            throw checkFailed(job, fault);
        } finally {
            meters.multiplied(workspace.products());
        }
    }

    Digits compute(ValueJob job, Room room, Team team) {
        long start = System.nanoTime();
        Arithmetic arithmetic = new Arithmetic(kernel.get(), job.radix(), team, room);
        try {
            Digits digits = unchecked(job, new Products(primes(team), settings.sieveReach(), arithmetic));
            if (!job.expression().isValue(digits, team)) {
                throw new ArithmeticException("the residue is wrong");
            }
            meters.computed(job, System.nanoTime() - start, arithmetic);
            return digits;
        } catch (ArithmeticException fault) {
            throw checkFailed(job, fault);
        }
    }

    Workspace workspace(Team team) {
        return new Workspace(team, new MiddleProduct(kernel.get()), primes(team));
    }

    private IntFunction<Primes> primes(Team team) {
        return limit -> sieve.upTo(limit, team::checkCancelled);
    }

    private Refusal checkFailed(Job job, ArithmeticException fault) {
        LOG.error("{} failed its check: {}", job, fault.getMessage());
        meters.checkFailed();
        return new Refusal(
                Refusal.Reason.CHECK_FAILED,
                "The computed value failed its check, so it is not served. Try again. If it fails again, please"
                        + " report it: the machine or this service has a fault.");
    }

    Digits unchecked(ValueJob job, Products products) {
        return job.expression().compute(products, job.algorithm());
    }

    /** It is planned anew, since tables come and go, and within the memory that it has been given. */
    private Digits remainder(RemainderJob job, Estimate estimate, ModulusCache moduli, Workspace workspace) {
        long start = System.nanoTime();
        FactoredModulus modulus = moduli.get(job.m());
        long bytes = job.isSmall() ? job.bytes() : estimate.bytes() - Estimate.withScratch(0);
        Allowance allowance = new Allowance(bytes, workspace.team().size(), settings.sieveReach());
        RemainderPlan plan = job.expression().modulo(new RemainderPlanner(modulus, allowance, true));
        double mostCost = job.isSmall() ? MAX_COST_OF_SMALL : 2 * Math.max(job.cost(), Limits.MAX_REMAINDER_COST);
        if (plan.cost() > mostCost) {
            // It may be a new table that makes it dear, which a later job can pay for.
            modulus = moduli.get(job.m());
            plan = job.expression().modulo(new RemainderPlanner(modulus, allowance, false));
        }
        if (plan.cost() > mostCost) {
            throw Refusal.busy("The table that this remainder was to use has made room for other work.");
        }
        BigInteger remainder = plan.find(workspace);
        moduli.keep(modulus);
        meters.computed(job, System.nanoTime() - start);
        Arithmetic arithmetic = new Arithmetic(kernel.get(), Radix.of(10), workspace.team());
        Natural number = remainder.bitLength() < Long.SIZE - 1
                ? arithmetic.of(remainder.longValue())
                : arithmetic.product(1, only -> remainder);
        return number.withZeros(0);
    }
}
