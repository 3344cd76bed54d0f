package dev.factorial.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Seeded jumbles of a batch's own words. */
class BatchFuzzTest {
    private static final String[] WORDS =
            "/factorial/|/binomial/5/|/mod/|/exponent/|/|7|,120|,|..|(|!|#|x|http://h|1e9+7|²|𝟗|%|%2F|?base=|?mod=|;|\n|\r|\r\n| |\"|[\"|\",\"|\"]|\\|--b\r\n\r\n|\r\n--b--"
                    .split("\\|");

    @Test
    void neitherTheEncodingNorAFormChangesWhatIsRead() {
        Random random = new Random(18);
        for (int round = 0; round < 500; round++) {
            String text = random.ints(random.nextInt(12), 0, WORDS.length)
                    .mapToObj(i -> WORDS[i])
                    .collect(Collectors.joining());
            BatchFuzz.fuzzerTestOneInput(text.getBytes(UTF_8));
            for (String type : List.of("text/plain", "text/csv")) {
                List<Object> plain = BatchFuzz.read(text.getBytes(UTF_8), type);
                String form = "--b\r\nContent-Type: " + type + "\r\n\r\n" + text + "\r\n--b--\r\n";

                assertThat(BatchFuzz.read(text.getBytes(UTF_16), type)).as(text).isEqualTo(plain);
                if (!text.contains("--b")) {
                    assertThat(BatchFuzz.read(form.getBytes(UTF_8), BatchFuzz.FORM))
                            .as(text)
                            .isEqualTo(plain);
                }
            }
        }
    }

    /** It is long enough to be packed, and its lines and characters straddle every kind of piece. */
    @Test
    void aLongFileIsReadAsItsLinesAre() {
        String line = "/factorial/𝟗/mod/10⁹+7\r\n";
        Object question = BatchFuzz.read(line.getBytes(UTF_8), "").get(0);

        assertThat(BatchFuzz.read(line.repeat(12_000).getBytes(UTF_8), ""))
                .hasSize(12_000)
                .containsOnly(question);
    }
}
