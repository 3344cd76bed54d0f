package dev.factorial.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FormulaFuzzTest {
    private static final String[] OPERANDS = "0 1 2 7 9 k e pi 0.5 1e3 1e18 1e-400 1e99 1,000 (k) 2k".split(" ");
    private static final String[] BEFORE =
            "- ! √ ln( sqrt( exp( floor( gamma( C(9, P(k, sf( sum(j=0..3,j* prod(j=1..k, (".split(" ");
    private static final String[] AFTER = "! !! # ² ) ) ) ≀ !(3) ,".split(" ");
    private static final String[] BETWEEN = "+|-|*|/|^|*|/|-| mod |%| choose |C| |..".split("\\|");

    @Test
    void anyTextIsAnsweredOrRefused() {
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            for (int operands = 1 + random.nextInt(4); operands > 0; operands--) {
                text.append(random.nextInt(3) == 0 ? any(BEFORE, random) : "").append(any(OPERANDS, random));
                text.append(random.nextInt(3) == 0 ? any(AFTER, random) : "")
                        .append(operands > 1 ? any(BETWEEN, random) : "");
            }
            long open = text.chars()
                    .map(sign -> sign == '(' ? 1 : sign == ')' ? -1 : 0)
                    .sum();
            String formula = text + ")".repeat((int) Math.max(0, open));
            try {
                read += FormulaFuzz.isRead(formula) ? 1 : 0;
            } catch (RuntimeException fault) {
                throw new AssertionError(formula, fault);
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    private static String any(String[] words, Random random) {
        return words[random.nextInt(words.length)];
    }
}
