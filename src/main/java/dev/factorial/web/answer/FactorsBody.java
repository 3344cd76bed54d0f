package dev.factorial.web.answer;

import dev.factorial.service.Factorisation;
import dev.factorial.web.stream.Body;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A factorisation as text or JSON. Its only state is the next prime, so it takes the same memory at any n. */
final class FactorsBody implements Body {
    /** Room for one entry and the closing. The opening may be longer, but it goes into an empty buffer. */
    private static final int LONGEST_PIECE = 256;

    private static final int MEASURED_IN_A_TURN = 256 << 10;

    private final Factorisation factors;
    private final Format format;
    private final String opening;
    private final StringBuilder piece = new StringBuilder(LONGEST_PIECE);
    private boolean started;
    private int prime = Factorisation.START;

    /** A copy that runs ahead to find the length, and how far it has got. */
    private @Nullable FactorsBody lookAhead;

    private long measured;

    /** The opening is that of the JSON form, with the arguments. */
    FactorsBody(Factorisation factors, Format format, String opening) {
        this.factors = factors;
        this.format = format;
        this.opening = opening;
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
    private long measure(long ofInterest, Runnable checkpoint) {
        if (lookAhead == null) {
            lookAhead = new FactorsBody(factors, format, opening);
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
        while (count + LONGEST_PIECE <= buffer.length && nextPiece()) {
            for (int i = 0; i < piece.length(); i++) {
                buffer[count++] = (byte) piece.charAt(i);
            }
        }
        return count;
    }

    private boolean nextPiece() {
        if (prime == Factorisation.END) {
            return false;
        }
        piece.setLength(0);
        prime = factors.primeAfter(prime);
        if (format == Format.JSON) {
            appendJson();
        } else if (prime != Factorisation.END) {
            piece.append(prime).append('^').append(factors.exponent(prime)).append('\n');
        }
        started = true;
        return true;
    }

    private void appendJson() {
        if (!started) {
            piece.append(opening).append("\"factors\":[");
        }
        if (prime == Factorisation.END) {
            piece.append("]}");
        } else {
            piece.append(started ? "," : "").append("{\"prime\":").append(prime);
            piece.append(",\"exponent\":").append(factors.exponent(prime)).append('}');
        }
    }
}
