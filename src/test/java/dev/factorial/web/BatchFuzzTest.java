package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Seeded jumbles of a batch's own words. */
class BatchFuzzTest {
    private static final String[] WORDS =
            "/factorial/|/binomial/5/|/mod/|/exponent/|/|7|1e9+7|²|𝟗|%|%2F|?base=|;|\n|\r|\r\n| |\"|[\"|\",\"|\"]|\\|\ufeff"
                    .split("\\|");

    @Test
    void theCutsBetweenPiecesChangeNothing() {
        Random random = new Random(18);
        for (int round = 0; round < 5000; round++) {
            String text = random.ints(random.nextInt(12), 0, WORDS.length)
                    .mapToObj(i -> WORDS[i])
                    .collect(Collectors.joining());
            byte[] plain = text.getBytes(StandardCharsets.UTF_8);
            BatchFuzz.fuzzerTestOneInput(plain);
            assertThat(BatchFuzz.read(text.getBytes(StandardCharsets.UTF_16), false, 1))
                    .isEqualTo(BatchFuzz.read(plain, false, 5));
        }
    }
}
