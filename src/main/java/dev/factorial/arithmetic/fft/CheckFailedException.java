package dev.factorial.arithmetic.fft;

/**
 * A result did not pass one of its checks, so the machine or the kernel has miscalculated. Operators are alerted by
 * this, and by no other {@link ArithmeticException}.
 */
public final class CheckFailedException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    public CheckFailedException(String message) {
        super(message);
    }
}
