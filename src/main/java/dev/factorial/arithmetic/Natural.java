package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;

/** An immutable natural number. It belongs to one {@link Arithmetic}, and is used by that computation's leader. */
public final class Natural {
    private final Arithmetic arithmetic;
    private final Limbs limbs;

    Natural(Arithmetic arithmetic, Limbs limbs) {
        this.arithmetic = arithmetic;
        this.limbs = limbs;
    }

    public Natural times(Natural other) {
        if (other.arithmetic != arithmetic) {
            throw new IllegalArgumentException("the numbers belong to different computations");
        }
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        return arithmetic.multiply(limbs, other.limbs);
    }

    public Natural squared() {
        return times(this);
    }

    /** This number with so many zeros appended, ready to print. */
    public Digits withZeros(long zeros) {
        return arithmetic.digits(limbs, zeros);
    }

    private boolean isOne() {
        return limbs.size() == 1 && limbs.get(0) == 1;
    }
}
