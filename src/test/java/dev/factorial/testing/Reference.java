package dev.factorial.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** One of GMP's answers. The digest is of the text body: the digits and one newline. */
public record Reference(
        String function, int n, int base, long digits, String first20, String last20BeforeZeros, String sha256) {

    public static List<Reference> all() {
        try (InputStream table = Reference.class.getResourceAsStream("/reference.tsv")) {
            return new String(table.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .map(Reference::of)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Reference of(String[] row) {
        return new Reference(
                row[0],
                Integer.parseInt(row[1]),
                Integer.parseInt(row[2]),
                Long.parseLong(row[3]),
                row[4],
                row[5],
                row[6]);
    }

    /** The decimal row. */
    public static Reference of(String function, int n) {
        return all().stream()
                .filter(row -> row.function.equals(function) && row.n == n && row.base == 10)
                .findFirst()
                .orElseThrow();
    }

    /** Reads the stream to its end. */
    public static String sha256(InputStream body) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            body.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
