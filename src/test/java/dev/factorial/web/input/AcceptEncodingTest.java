package dev.factorial.web.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptEncodingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip                        | true
            deflate, GZIP, br, zstd     | true
            x-gzip                      | true
            *                           | true
            gzip ; q=0.001              | true
            identity;q=0.5, gzip        | true
            *;q=0, gzip                 | true
            ''                          | false
            br                          | false
            gzip;q=0                    | false
            *, gzip;q=0.000             | false
            identity, gzip;q=0.5        | false
            gzip;q=0.5, *               | false
            gzip;q=2                    | false
            gzip;q=NaN                  | false
            br;x="a,gzip"               | false
            """)
    void gzipIsForThoseWhoLikeItAtLeastAsMuch(String header, boolean wanted) {
        assertThat(AcceptEncoding.wantsGzip(header)).isEqualTo(wanted);
    }
}
