package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.summary.Summary;
import dev.factorial.testing.Rig;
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
}
