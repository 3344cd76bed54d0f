package dev.factorial.summary;

import java.math.BigInteger;

/** A positive whole number whose length and ends follow from its form, so that it is not computed. */
public abstract class Described {
    Described() {}

    /** The natural logarithm, or slightly more. */
    public abstract double logarithmBound();

    /** The exact number of digits in a base from 2 to 36. */
    public final BigInteger digitCount(int base) {
        return description().digitCount(base);
    }

    /** Both ends of the decimal value, and its length. */
    public final Summary summary() {
        return description().summary();
    }

    /** The natural logarithm, to about this many bits after the point. */
    abstract FixedPoint ln(int bits);

    abstract Ending ending();

    /** Called only if the value is short. */
    abstract BigInteger value();

    private Description description() {
        Form form = new Form() {
            @Override
            public FixedPoint ln(int bits) {
                return Described.this.ln(bits);
            }

            @Override
            public Ending ending() {
                return Described.this.ending();
            }
        };
        return new Description(form, logarithmBound(), this::value);
    }
}
