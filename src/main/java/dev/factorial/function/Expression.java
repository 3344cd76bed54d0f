package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.Factoring;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Described;
import dev.factorial.summary.Remainder;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function with its arguments, where each part of a list counts as one. Until the limits have admitted it, ask it only
 * for those two. Sizes, digits and primes are those of the absolute value.
 */
@SuppressWarnings("InlineMeSuggester")
public final class Expression {
    /** With a base and an extension, a name of this length is still a valid file name. */
    private static final int MAX_NAME_LENGTH = 235;

    private final MathFunction function;
    private final List<BigInteger> arguments;

    // Made when first needed. Threads that race to do so make equal ones.
    private @Nullable Signed value;
    private volatile double logarithmBound = Double.NaN;

    public Expression(MathFunction function, List<BigInteger> arguments) {
        boolean fits = function.takesList()
                ? !arguments.isEmpty() && arguments.size() <= Argument.MAX_PARTS
                : arguments.size() == function.arguments().size();
        if (!fits || function.conflict(arguments).isPresent()) {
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

    /** The first argument, or the sum of a list. */
    public BigInteger n() {
        return function.takesList() ? arguments.stream().reduce(BigInteger.ZERO, BigInteger::add) : arguments.get(0);
    }

    /** The arguments as JSON answers show them, by name and in order. Each is a string, or a list of strings. */
    public Map<String, Object> namedArguments() {
        Map<String, Object> named = new LinkedHashMap<>();
        named.put("n", n().toString());
        if (function.takesList()) {
            named.put(nameOf(0), arguments.stream().map(BigInteger::toString).toList());
        } else {
            for (int i = 1; i < arguments.size(); i++) {
                named.put(nameOf(i), arguments.get(i).toString());
            }
        }
        return named;
    }

    /** The name of the argument that holds this one of the {@link #arguments}. */
    public String nameOf(int index) {
        return function.arguments().get(function.takesList() ? 0 : index);
    }

    /**
     * Such as {@code binomial-67-33} or {@code binomial-minus4-3}, for an ETag or a file. A digest stands for arguments
     * that are too long for those.
     */
    public String name() {
        StringBuilder name = new StringBuilder(function.label());
        arguments.forEach(
                argument -> name.append(argument.signum() < 0 ? "-minus" : "-").append(argument.abs()));
        return name.length() <= MAX_NAME_LENGTH
                ? name.toString()
                : function.label() + "-sha256-" + digest(name.toString());
    }

    private static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.US_ASCII)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public boolean isZero() {
        return value().signum() == 0;
    }

    public boolean isNegative() {
        return value().signum() < 0;
    }

    /** What stands before the digits: a minus, or nothing. */
    public String sign() {
        return isNegative() ? "-" : "";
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

    /** How many terms are multiplied or added, at most. */
    public BigInteger factorCount() {
        return definition().termCount();
    }

    /** How often each prime divides the value; empty if it is not a product of primes. */
    public Optional<IntUnaryOperator> primeExponents() {
        return definition() instanceof OfPrimes product ? Optional.of(product.exponents()) : Optional.empty();
    }

    /** The absolute value, if it is a quotient of factorials. */
    public Optional<PowerProduct> form() {
        return definition() instanceof OfFactorials quotient ? Optional.of(quotient.form()) : Optional.empty();
    }

    /** Present if the value divides the product of its terms, and they are this far apart. */
    public OptionalInt stepOfTerms() {
        return definition() instanceof OfPrimes product ? product.stepOfTerms() : OptionalInt.empty();
    }

    /** Of the absolute value. Empty for 0, and where the value's length and ends need the value. */
    public Optional<Described> described() {
        return definition().described();
    }

    /** Of the absolute value, straight from the definition. */
    public long residue(Modulus prime, Team team) {
        return definition().residue(prime, team);
    }

    /** Empty if the summary cannot be found without computing the value. */
    public Optional<Summary> summary() {
        return isZero()
                ? Optional.of(Summary.OF_ZERO)
                : definition().described().map(known -> known.summary().withSign(isNegative()));
    }

    /** Empty if the digits cannot be counted without computing the value. */
    public Optional<BigInteger> digitCount(int base) {
        return isZero() ? Optional.of(BigInteger.ONE) : definition().described().map(known -> known.digitCount(base));
    }

    /** The remainder is from 0 to m − 1, for a negative value too. */
    public RemainderPlan modulo(RemainderPlanner planner) {
        RemainderPlan plan = definition().modulo(planner);
        return isNegative() ? plan.negated(planner.modulus().value()) : plan;
    }

    /** Whether a pass over its terms is nearly as fast for a modulus of any size as for one that fits a long. */
    public boolean suitsWideModuli() {
        return definition().suitsWideModuli();
    }

    /** The largest e for which b^e divides the value, which must be a product of primes. All of b's are given. */
    public BigInteger exponentOf(Factoring b) {
        return b.primes().entrySet().stream()
                .map(prime -> exponentOf(prime.getKey()).divide(BigInteger.valueOf(prime.getValue())))
                .min(BigInteger::compareTo)
                .orElseThrow();
    }

    /** How often a prime divides the value, which must be a product of primes. */
    public BigInteger exponentOf(long prime) {
        return ((OfPrimes) definition()).exponentOf(prime);
    }

    /** About the nanoseconds that {@link #exponentOf(long)} takes. */
    public double costOfExponent(long prime) {
        return ((OfPrimes) definition()).costOfExponent(prime);
    }

    /** How to multiply the value out. Only the factorial has a choice of algorithms. */
    public DigitsPlan digits(Algorithm algorithm) {
        return definition().digits(algorithm);
    }

    /** The value, not yet checked. */
    public Digits compute(Products products, Algorithm algorithm) {
        return digits(algorithm).method().apply(products);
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

    /** @deprecated Use {@link #digits}. */
    @Deprecated
    public long listBytes() {
        return digits(Algorithm.AUTO).listBytes();
    }

    /** @deprecated Use {@link #digits}. */
    @Deprecated
    public double keptShare() {
        return digits(Algorithm.AUTO).keptShare();
    }

    /** @deprecated Use {@link #digits}. */
    @Deprecated
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        return digits(algorithm).lastSquare();
    }

    /** @deprecated Use {@link #digits}. */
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
        return value().magnitude();
    }

    private Signed value() {
        Signed known = value;
        if (known == null) {
            known = function.define(arguments);
            value = known;
        }
        return known;
    }
}
