package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadTest extends RunningService {
    @ParameterizedTest
    @CsvSource({
        "/factorial/1e5?download, text/plain, factorial-100000.txt",
        "/factorial/1e5?download=true&base=16, text/plain, factorial-100000-base16.txt",
        "/binomial/1e6/5e5?download=1, application/json, binomial-1000000-500000.json",
        "/primorial/6?download=TRUE, text/plain, primorial-6.txt"
    })
    void aDownloadIsTheSameAnswerWithALengthAndAName(String path, String type, String name) {
        Response plain = given().accept(type).get(path.replace("download", "other"));

        for (Response answer :
                List.of(given().accept(type).get(path), given().accept(type).head(path))) {
            answer.then()
                    .header("Content-Length", "" + plain.asByteArray().length)
                    .header("ETag", plain.header("ETag"))
                    .header("Content-Disposition", "attachment; filename=\"" + name + "\"");
            assertThat(answer.header("Transfer-Encoding")).isNull();
        }
        assertThat(given().accept(type).get(path).asByteArray()).isEqualTo(plain.asByteArray());
        assertThat(plain.header("Content-Disposition")).isNull();
    }

    @Test
    void itCanBeTurnedDownButNotMisspelt() {
        get("/factorial/1e5?download=false").then().header("Transfer-Encoding", "chunked");
        assertThat(assertProblem(get("/factorial/5?download=maybe"), 400, "/problems/invalid-parameter"))
                .contains("true or false");
    }
}
