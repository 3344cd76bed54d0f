package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import java.util.Collections;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * An immutable natural number. It belongs to one {@link Arithmetic}, and only the thread that leads that computation
 * may use it.
 *
 * <p>An operation consumes its operands, so that their memory can hold the next product, and any further use throws. To
 * use a number twice, call {@link #keep} first: x³ is {@code x.keep().squared().times(x)}.
 */
public final class Natural {
    private final Arithmetic arithmetic;
    private final Limbs limbs;
    private int usesLeft = 1;

    Natural(Arithmetic arithmetic, Limbs limbs) {
        this.arithmetic = arithmetic;
        this.limbs = limbs;
    }

    /** Allows one more use. */
    public Natural keep() {
        requireUsable();
        usesLeft++;
        return this;
    }

    public Natural times(Natural other) {
        if (other.arithmetic != arithmetic) {
            throw new IllegalArgumentException("the numbers belong to different computations");
        }
        requireUsable();
        other.requireUsable();
        if (isOne() || other.isOne()) {
            Natural product = isOne() ? other : this;
            (product == this ? other : this).consume();
            return product;
        }
        Natural product = arithmetic.multiply(limbs, other.limbs);
        consume();
        other.consume();
        return product;
    }

    /** Multiplies the two shortest again and again, since each product takes a pass over its longer operand. */
    public static Natural product(Natural... factors) {
        Queue<Natural> left = new PriorityQueue<>(Comparator.comparingInt(number -> number.limbs.size()));
        Collections.addAll(left, factors);
        while (left.size() > 1) {
            left.add(left.remove().times(left.remove()));
        }
        return left.remove();
    }

    public Natural squared() {
        if (usesLeft != 1 || isOne()) {
            return keep().times(this);
        }
        usesLeft = 0;
        return arithmetic.squareAndRelease(limbs);
    }

    /** This number with so many zeros appended, ready to print. This must be its last use. */
    public Digits withZeros(long zeros) {
        return arithmetic.digits(takeLimbs(), zeros);
    }

    /** Passes ownership of the limbs to the caller. This must be the number's last use. */
    Limbs takeLimbs() {
        if (usesLeft != 1) {
            throw new IllegalStateException("the number has " + usesLeft + " uses left");
        }
        usesLeft = 0;
        return limbs;
    }

    private boolean isOne() {
        return limbs.size() == 1 && limbs.get(0) == 1;
    }

    private void consume() {
        requireUsable();
        if (--usesLeft == 0) {
            arithmetic.release(limbs);
        }
    }

    private void requireUsable() {
        if (usesLeft == 0) {
            throw new IllegalStateException("the number is used up");
        }
    }
}
