package dev.factorial.service;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Computes a value, and lets it out only if its residue is the one that its definition gives. */
class Calculator {
    private static final Logger LOG = LoggerFactory.getLogger(Calculator.class);

    private final Supplier<Kernel> kernel;
    private final PrimeSieve sieve;
    private final Meters meters;

    Calculator(Supplier<Kernel> kernel, PrimeSieve sieve, Meters meters) {
        this.kernel = kernel;
        this.sieve = sieve;
        this.meters = meters;
    }

    Digits compute(Query query, Team team) {
        long start = System.nanoTime();
        Primes primes = sieve.upTo(query.n(), team::checkCancelled);
        Arithmetic arithmetic = new Arithmetic(kernel.get(), query.radix(), team);
        try {
            Digits digits = unchecked(query, primes, arithmetic);
            if (digits.residue(team) != query.formula().residue(query.n(), team)) {
                throw new ArithmeticException("the residue is wrong");
            }
            meters.computed(query, System.nanoTime() - start, arithmetic);
            return digits;
        } catch (ArithmeticException fault) {
            LOG.error("{} failed its check: {}", query, fault.getMessage());
            meters.checkFailed();
            throw new Refusal(
                    Refusal.Reason.CHECK_FAILED,
                    "The computed value failed its check, so it is not served. Try again. If it fails again, please"
                            + " report it: the machine or this service has a fault.");
        }
    }

    Digits unchecked(Query query, Primes primes, Arithmetic arithmetic) {
        return query.formula().compute(query.n(), query.algorithm(), primes, arithmetic);
    }
}
