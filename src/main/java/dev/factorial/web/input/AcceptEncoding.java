package dev.factorial.web.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code Accept-Encoding} (RFC 9110, 12.5.3). */
public final class AcceptEncoding {
    private AcceptEncoding() {}

    /** Whether the client takes gzip, and does not say that it likes the plain body better. */
    public static boolean wantsGzip(String header) {
        List<WeightedEntry> codings = WeightedEntry.listIn(header);
        int gzip = quality(codings, Set.of("gzip", "x-gzip"));
        return gzip > 0 && gzip >= quality(codings, Set.of("identity"));
    }

    /** That of the first entry which names the coding, or else of the first star. */
    private static int quality(List<WeightedEntry> codings, Set<String> names) {
        return Stream.of(names, Set.of("*"))
                .flatMap(wanted -> codings.stream().filter(coding -> wanted.contains(coding.name())))
                .mapToInt(WeightedEntry::quality)
                .findFirst()
                .orElse(0);
    }
}
