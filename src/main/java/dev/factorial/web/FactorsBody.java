package dev.factorial.web;

import dev.factorial.service.Factorisation;
import dev.factorial.web.stream.Body;

/** A factorisation as text or JSON. Its only state is the next prime, so it takes the same memory at any n. */
final class FactorsBody implements Body {
    /** Room for the opening or the closing, and one entry. */
    private static final int LONGEST_PIECE = 96;

    private final Factorisation factors;
    private final Format format;
    private final StringBuilder piece = new StringBuilder(LONGEST_PIECE);
    private boolean started;
    private int prime = 1;

    FactorsBody(Factorisation factors, Format format) {
        this.factors = factors;
        this.format = format;
    }

    @Override
    public long length(long ofInterest) {
        FactorsBody rehearsal = new FactorsBody(factors, format);
        long length = 0;
        while (length <= ofInterest && rehearsal.nextPiece()) {
            length += rehearsal.piece.length();
        }
        return length;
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
            piece.append("{\"n\":\"").append(factors.n()).append("\",\"factors\":[");
        }
        if (prime == Factorisation.END) {
            piece.append("]}");
        } else {
            piece.append(started ? "," : "").append("{\"prime\":").append(prime);
            piece.append(",\"exponent\":").append(factors.exponent(prime)).append('}');
        }
    }
}
