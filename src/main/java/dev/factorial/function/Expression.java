package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.Factoring;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Remainder;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function with its arguments. Until the limits have admitted it, ask it only for those two. */
@SuppressWarnings("InlineMeSuggester")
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

    /** The arguments as JSON answers show them, by name and in order. */
    public Map<String, String> namedArguments() {
        Map<String, String> named = new LinkedHashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            named.put(function.arguments().get(i), arguments.get(i).toString());
        }
        return named;
    }

    /** Such as {@code binomial-67-33}. */
    public String name() {
        StringBuilder name = new StringBuilder(function.label());
        arguments.forEach(argument -> name.append('-').append(argument));
        return name.toString();
    }

    public boolean isZero() {
        return definition().signum() == 0;
    }

    /** The value's natural logarithm, or slightly more. */
    public double logarithmBound() {
        if (Double.isNaN(logarithmBound)) {
            logarithmBound = definition().logarithmBound();
        }
        return logarithmBound;
    }

    /** No prime factor is above this; 0 if the factors are not known, so that no sieve is needed. */
    public BigInteger largestFactor() {
        return definition() instanceof OfPrimes product ? product.largestFactor() : BigInteger.ZERO;
    }

    /** How many factors the formula has, at most. */
    public BigInteger factorCount() {
        return definition().factorCount();
    }

    /** How often each prime divides the value; empty if it is not a product of primes. */
    public Optional<IntUnaryOperator> primeExponents() {
        return definition() instanceof OfPrimes product ? Optional.of(product.exponents()) : Optional.empty();
    }

    /** Present if the value divides the product of its factors, and they are this far apart. */
    public OptionalInt stepOfTerms() {
        return definition() instanceof OfPrimes product ? product.stepOfTerms() : OptionalInt.empty();
    }

    /** Empty if the summary cannot be found without computing the value. */
    public Optional<Summary> summary() {
        return definition() instanceof HasLogarithm value ? Optional.of(value.summary()) : Optional.empty();
    }

    /** Empty if the digits cannot be counted without computing the value. */
    public Optional<BigInteger> digitCount(int base) {
        return definition() instanceof HasLogarithm value ? Optional.of(value.digitCount(base)) : Optional.empty();
    }

    public RemainderPlan modulo(RemainderPlanner planner) {
        return definition().modulo(planner);
    }

    /** The largest e for which b^e divides the value, which must be a product of primes. All of b's are given. */
    public BigInteger exponentOf(Factoring b) {
        OfPrimes product = (OfPrimes) definition();
        return b.primes().entrySet().stream()
                .map(prime -> product.exponentOf(prime.getKey()).divide(BigInteger.valueOf(prime.getValue())))
                .min(BigInteger::compareTo)
                .orElseThrow();
    }

    /** The heap that computing takes for lists of factors. */
    public long listBytes() {
        return definition().listBytes();
    }

    /** Empty unless most of the value may be a square. */
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        return definition().lastSquare(algorithm);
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

    /** @deprecated Use {@link #lastSquare}. */
    @Deprecated
    public boolean endsInSquare(Algorithm algorithm) {
        return lastSquare(algorithm).isPresent();
    }

    /** @deprecated Use {@link #primeExponents}. */
    @Deprecated
    public IntUnaryOperator exponents() {
        return primeExponents().orElseThrow(IllegalStateException::new);
    }

    /** @deprecated Use {@link #modulo}. */
    @Deprecated
    public Remainder remainder(long m, IntFunction<Primes> sieve) {
        return Remainder.of(modulo(RemainderPlanner.plain(m)), sieve);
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
