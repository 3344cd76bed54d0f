package dev.factorial.web.input;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded jumbles of each reader's own words. */
class LawsTest {
    private static final int ROUNDS = 30_000;

    private static Stream<String> jumbles(String words) {
        String[] choices = words.split("\\|");
        Random random = new Random(words.length());
        return Stream.generate(() -> random.ints(random.nextInt(9), 0, choices.length)
                        .mapToObj(i -> choices[i])
                        .collect(Collectors.joining()))
                .limit(ROUNDS);
    }

    @Test
    void ofNumbers() {
        jumbles("0|00|000|000|1|1|24|359|.|.|,|,|_|'| |e|E+|e-|^|**|×10^|-|x|²|\u00a0|\u200b|٣")
                .forEach(Laws::ofNumbers);
        jumbles("0|1|2|7|10|10|e|^|^|*|+|+|-|−| |.|⁹|⁺|⁻").forEach(Laws::ofNumbers);
    }

    @Test
    void ofRanges() {
        Random random = new Random(1);
        jumbles("0|1|9|42|-|-| |,|9223372036854775807")
                .forEach(spec -> Laws.ofRanges("bytes=" + spec, 1 + random.nextLong(1L << random.nextInt(40))));
    }

    @Test
    void ofAccept() {
        jumbles(
                        "text/plain|application/json|application/problem+json|text/*|*/*|,|,|;q=0|;q=0.5|;q=|;format=flowed|;charset=|\"|\\| ")
                .forEach(Laws::ofAccept);
    }

    @Test
    void ofAcceptEncoding() {
        jumbles("gzip|identity|*|br|,|,|;q=0|;q=0.5|;q=|1|\"| ").forEach(Laws::ofAcceptEncoding);
    }
}
