package dev.factorial.web.answer;

import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.service.Factorisation;
import dev.factorial.service.Lease;
import dev.factorial.web.stream.Body;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A factorisation as text or JSON. Its only state is the next prime, so it takes the same memory at any n. */
final class FactorsBody implements Body {
    /** Readers of JSON hold a number in a double, so one that is larger is written as a string. */
    private static final BigInteger MAX_JSON_NUMBER = BigInteger.ONE.shiftLeft(53);

    private static final int MEASURED_IN_A_TURN = 256 << 10;

    private final Factorisation factors;
    private final Format format;
    private final String opening;
    private final StringBuilder piece = new StringBuilder();
    private int sentOfPiece;
    private @Nullable Power power;

    /** The last prime, if it fits an int; otherwise 0. */
    private int smallPrime;

    private boolean hasEnded;
    private @Nullable Lease lease;

    /** A copy that runs ahead to find the length, and how far it has got. */
    private @Nullable FactorsBody lookAhead;

    private long measured;

    /** The opening is that of the JSON form, and may hold any text. */
    FactorsBody(Factorisation factors, Format format, String opening) {
        this.factors = factors;
        this.format = format;
        // Each char of a piece stands for one byte.
        this.opening = new String(opening.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    private FactorsBody(FactorsBody original) {
        this.factors = original.factors;
        this.format = original.format;
        this.opening = original.opening;
    }

    /** Keeps the factors in the memory budget until it is closed. */
    void hold(Lease held) {
        lease = held;
    }

    @Override
    public void close() {
        if (lease != null) {
            lease.close();
        }
    }

    @Override
    public long length(long ofInterest) {
        return measure(ofInterest, () -> {});
    }

    /** Measures a few milliseconds' worth more. Gives the {@link #length} once that is known. */
    Optional<Long> measureSome(long ofInterest, Runnable checkpoint) {
        long goal = Math.min(ofInterest, measured + MEASURED_IN_A_TURN);
        long length = measure(goal, checkpoint);
        return length <= goal || goal == ofInterest ? Optional.of(length) : Optional.empty();
    }

    /** No part is measured twice. The checkpoint may throw. */
    long measure(long ofInterest, Runnable checkpoint) {
        if (lookAhead == null) {
            lookAhead = new FactorsBody(this);
        }
        while (measured <= ofInterest && lookAhead.nextPiece()) {
            checkpoint.run();
            measured += lookAhead.piece.length();
        }
        return measured;
    }

    @Override
    public int read(byte[] buffer) {
        int count = 0;
        for (int left = factors.factorsInAStretch(); count < buffer.length && (left > 0 || count == 0); left--) {
            if (sentOfPiece == piece.length() && !nextPiece()) {
                break;
            }
            int end = Math.min(piece.length(), sentOfPiece + buffer.length - count);
            for (int i = sentOfPiece; i < end; i++) {
                buffer[count++] = (byte) piece.charAt(i);
            }
            sentOfPiece = end;
        }
        return count;
    }

    private boolean nextPiece() {
        if (hasEnded) {
            return false;
        }
        piece.setLength(0);
        sentOfPiece = 0;
        long packed = smallPrime == 0 ? 0 : factors.packedAfter(smallPrime);
        if (packed != 0) {
            smallPrime = (int) (packed >> Integer.SIZE);
            if (format == Format.JSON) {
                piece.append(",{\"prime\":")
                        .append(smallPrime)
                        .append(",\"exponent\":")
                        .append((int) packed)
                        .append('}');
            } else {
                piece.append(smallPrime).append('^').append((int) packed).append('\n');
            }
            return true;
        }
        boolean isFirst = power == null;
        Power next = factors.after(smallPrime == 0 ? power : new Power(BigInteger.valueOf(smallPrime), BigInteger.ONE));
        power = next;
        smallPrime = next != null && next.base().bitLength() < Integer.SIZE
                ? Math.max(0, next.base().intValue())
                : 0;
        hasEnded = next == null;
        if (format == Format.JSON) {
            appendJson(next, isFirst);
        } else if (next != null) {
            append(next.base()).append('^');
            append(next.exponent()).append('\n');
        }
        return true;
    }

    private void appendJson(@Nullable Power next, boolean isFirst) {
        if (isFirst) {
            piece.append(opening).append("\"factors\":[");
        }
        if (next == null) {
            piece.append("]}");
        } else {
            piece.append(isFirst ? "{\"prime\":" : ",{\"prime\":");
            appendJson(next.base()).append(",\"exponent\":");
            appendJson(next.exponent()).append('}');
        }
    }

    private StringBuilder appendJson(BigInteger number) {
        return number.abs().compareTo(MAX_JSON_NUMBER) <= 0
                ? append(number)
                : piece.append('"').append(number).append('"');
    }

    private StringBuilder append(BigInteger number) {
        return number.bitLength() < Long.SIZE ? piece.append(number.longValue()) : piece.append(number);
    }
}
