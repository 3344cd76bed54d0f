package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.summary.Summary;
import dev.factorial.testing.Oracle;
import dev.factorial.testing.Rig;
import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The released signatures still do what they did. */
@SuppressWarnings("deprecation")
class DeprecatedApiTest {
    @AutoClose
    private final Instance instance = new Instance(Instance.settings(1, 1, 1 << 20), Instance.ROOMY_HEAP);

    @Test
    void aQueryIsAdmittedComputedAndCached() {
        FactorialService service = instance.service;
        Query query = service.admit(Formula.SWING, BigInteger.TEN, 16, Algorithm.AUTO);

        assertThat(query)
                .isEqualTo(new Query(Formula.SWING, 10, 16, Algorithm.AUTO))
                .matches(Query::isSmall)
                .matches(Query::isShared);
        assertThat(query.digitCount()).isEqualTo(2);
        assertThat(Rig.text(Instance.result(service.compute(query)).digits())).isEqualTo("fc");
        assertThat(service.cached(query)).isPresent();
        assertThat(service.summary(Formula.FACTORIAL, BigInteger.TEN).scientific())
                .isEqualTo("3.628800e6");
        assertThat(service.factors(Formula.FACTORIAL, BigInteger.TEN).exponent(3))
                .isEqualTo(4);
        assertThat(service.inBackground(() -> 7).join()).isEqualTo(7);
        assertThatThrownBy(() -> service.admitSummary(Summary.MAX_N.add(BigInteger.ONE)))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void jobsAreAdmittedAndComputed() throws IOException {
        FactorialService service = instance.service;
        BigInteger m = BigInteger.TEN.pow(30).add(BigInteger.ONE);
        Batch batch = service.batch();
        batch.add(new Question.Value(MathFunction.CATALAN.of(5)));

        for (int n : new int[] {0, 5, 25, 40}) {
            Expression factorial = MathFunction.FACTORIAL.of(n);
            assertThat(Rig.text(Instance.result(service.compute(service.admitRemainder(factorial, m)))
                            .digits()))
                    .isEqualTo(Oracle.valueOf(factorial).mod(m).toString());
        }
        assertThat(Rig.text(service.computeHere(service.admitRemainder(MathFunction.FACTORIAL.of(5), BigInteger.TEN))
                        .orElseThrow()
                        .digits()))
                .isEqualTo("0");
        assertThat(batch.job().expression()).isEqualTo(MathFunction.CATALAN.of(5));
        assertThat(Instance.result(service.compute(batch.job())).lines().open().readAllBytes())
                .asString()
                .isEqualTo("42\n");
    }
}
