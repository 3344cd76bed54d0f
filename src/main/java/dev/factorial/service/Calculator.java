package dev.factorial.service;

import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does a job. It lets a value out only if its residue is the one that its definition gives. */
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

    Digits compute(Job job, Room room, Team team) {
        IntFunction<Primes> primes = limit -> sieve.upTo(limit, team::checkCancelled);
        return job instanceof ValueJob value
                ? value(value, room, primes, team)
                : remainder((RemainderJob) job, primes, team);
    }

    private Digits value(ValueJob job, Room room, IntFunction<Primes> primes, Team team) {
        long start = System.nanoTime();
        Arithmetic arithmetic = new Arithmetic(kernel.get(), job.radix(), team, room);
        try {
            Digits digits = unchecked(job, new Products(primes, settings.sieveReach(), arithmetic));
            if (!job.expression().isValue(digits, team)) {
                throw new ArithmeticException("the residue is wrong");
            }
            meters.computed(job, System.nanoTime() - start, arithmetic);
            return digits;
        } catch (ArithmeticException fault) {
            LOG.error("{} failed its check: {}", job, fault.getMessage());
            meters.checkFailed();
            throw new Refusal(
                    Refusal.Reason.CHECK_FAILED,
                    "The computed value failed its check, so it is not served. Try again. If it fails again, please"
                            + " report it: the machine or this service has a fault.");
        }
    }

    Digits unchecked(ValueJob job, Products products) {
        return job.expression().compute(products, job.algorithm());
    }

    private Digits remainder(RemainderJob job, IntFunction<Primes> primes, Team team) {
        long start = System.nanoTime();
        long remainder = job.expression().modulo(job.modulus(), primes).find(team);
        meters.computed(job, System.nanoTime() - start);
        return new Arithmetic(kernel.get(), Radix.of(10), team).of(remainder).withZeros(0);
    }
}
