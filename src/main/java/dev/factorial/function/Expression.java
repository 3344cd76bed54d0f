package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Remainder;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function with its arguments. Nothing but these may be asked of it until the limits have let it through. */
public final class Expression {
    private final MathFunction function;
    private final List<BigInteger> arguments;

    // Made when first needed. Threads that race to do so make equal ones.
    private @Nullable Definition definition;
    private volatile double logarithmBound = Double.NaN;

    public Expression(MathFunction function, List<BigInteger> arguments) {
        if (arguments.size() != function.arguments().size()) {
            throw new IllegalArgumentException(function.route() + " cannot take " + arguments);
        }
        this.function = function;
        this.arguments = List.copyOf(arguments);
    }

    public MathFunction function() {
        return function;
    }

    public List<BigInteger> arguments() {
        return arguments;
    }

    public BigInteger n() {
        return arguments.get(0);
    }

    /** Such as {@code binomial-67-33}. */
    public String name() {
        StringBuilder name = new StringBuilder(function.label());
        arguments.forEach(argument -> name.append('-').append(argument));
        return name.toString();
    }

    public boolean isZero() {
        return definition() instanceof Zero;
    }

    /** The value's natural logarithm, or slightly more. */
    public double logarithmBound() {
        if (Double.isNaN(logarithmBound)) {
            logarithmBound = definition().logarithmBound();
        }
        return logarithmBound;
    }

    /** No prime factor is above this. */
    public BigInteger largestFactor() {
        return definition().largestFactor();
    }

    /** How many factors the formula has, at most. */
    public BigInteger factorCount() {
        return definition().factorCount();
    }

    /** How often each prime divides the value. */
    public IntUnaryOperator exponents() {
        return definition().exponents();
    }

    /** Empty if that takes the value. */
    public Optional<Summary> summary() {
        return definition().summary();
    }

    /** Empty if that takes the value. */
    public Optional<BigInteger> digitCount(int base) {
        return definition().digitCount(base);
    }

    public Remainder remainder(long m, IntFunction<Primes> sieve) {
        return definition().remainder(m, sieve);
    }

    /** The heap that computing takes for lists of factors. */
    public long listBytes() {
        return definition().listBytes();
    }

    /** Whether the longest product can be a square, which transforms only one operand. */
    public boolean endsInSquare(Algorithm algorithm) {
        return definition().endsInSquare(algorithm);
    }

    /** The value, not yet checked. */
    public Digits compute(Products products, Algorithm algorithm) {
        return definition().compute(products, algorithm);
    }

    /**
     * Whether the digits have the residue that the definition gives. A prime that divides one of the factors would hide
     * a fault in any other, so then the next is taken.
     */
    public boolean isValue(Digits digits, Team team) {
        for (Modulus prime = Residues.MODULUS; ; prime = Residues.after(prime)) {
            long residue = definition().residue(prime, team);
            if (residue != 0 || isZero()) {
                return digits.residue(prime, team) == residue;
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that && function == that.function && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * function.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }

    private Definition definition() {
        Definition known = definition;
        if (known == null) {
            known = function.define(arguments);
            definition = known;
        }
        return known;
    }
}
