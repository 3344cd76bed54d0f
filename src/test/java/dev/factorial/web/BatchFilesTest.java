package dev.factorial.web;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Batches as people send them. In the tables, ¶ ends a line. */
class BatchFilesTest extends RunningService {
    private static final String LINES = "/factorial/5\n/binomial/1\u00a0000/2\n";
    private static final String ANSWERS = "120\n499500\n";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Response post(String type, byte[] body) {
        return given().contentType(type).body(body).post("/batch");
    }

    private Response post(String kind, String lines) {
        return post(
                "text/" + kind + "; charset=utf-8", lines.replace("¶", "\r\n").getBytes(UTF_8));
    }

    private Response upload(String name, byte[] file) {
        return given().multiPart("f", name, file).post("/batch");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            csv   | question,answer¶/binomial/10/3,120¶/binomial/10/5,252¶          | 120 252
            csv   | /binomial/10/3,120¶/binomial/10/5,252¶/factorial/10,3628800¶    | 120 252 3628800
            csv   | /binomial/10/3,120¶,¶/binomial/10/5,252¶                        | 120 252
            csv   | /binomial/10/3,120,a¶/binomial/10/5,252,b¶                      | 120 252
            csv   | "/binomial/10/3",120¶                                           | 120
            csv   | /binomial/10/3;120¶;¶/multinomial/1,4,4,2;34650¶                | 120 34650
            csv   | sep=;¶Title;;¶Frage;Notiz;x¶/factorial/5;"a;¶/b";1,5¶           | 120
            csv   | q,a,b¶/factorial/5,a;b,¶,,¶# note, "x¶q,a,b¶"/multinomial/1,4,4,2",,¶ | 120 34650
            csv   | /factorial/5,a\0b¶                                              | 120
            csv   | /binomial/1,000/2¶/factorial/5¶                                 | 499500 120
            plain | /binomial/10/3,120¶/multinomial/1,4,4,2¶                        | 0 34650
            plain | /factorial/5,¶,,¶/factorial/4;;¶"/factorial/3",¶                | 120 24 6
            plain | question¶/factorial/5¶                                          | 120
            plain | # one, two¶'/factorial/5'¶  # /factorial/6¶“/swing/4”¶          | 120 6
            plain | /FACTORIAL/1E3/MOD/1E9+7¶Factorial/20?BASE=16¶                  | 641419708 21c3677c82b40000
            plain | http://localhost:8080/factorial/5?mod=7¶localhost:8080/swing/4¶ | 1 6
            plain | HTTPS://EXAMPLE.ORG/api/swing/4¶http://h/factorial/factorial/5¶ | 6 120
            """)
    void aFileIsAnswered(String kind, String lines, String answers) {
        assertThat(post(kind, lines).asString()).isEqualTo(answers.replace(' ', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            csv   | /binomial/10/3,120¶/binomial/10/5,252¶      | 1 | "/binomial/10/3" with further columns, and as "/binomial/10/3,120"
            csv   | q,a¶/factorial/5,x¶/multinomial/1,4,4,2,x¶  | 3 | both ways
            csv   | /multinomial/1,4,4,2,x¶/factorial/5,x¶      | 1 | both ways
            csv   | /factorial/5,x¶/factorial/6,"x¶/factorial/7¶ | 2 | quote
            csv   | ,question¶0,/factorial/5¶                   | 2 | column 2
            csv   | ,/factorial/5¶                              | 1 | column 2
            csv   | q,a/factorial/5,x                           | 1 | --data-binary
            plain | /factorial/5¶/factorial/10,3628800¶         | 2 | text/csv
            plain | /factorial/5;a/b¶                           | 1 | text/csv
            plain | "/factorial/5","120"¶                       | 1 | text/csv
            plain | question,answer¶/binomial/10/3,120¶         | 1 | text/csv
            plain | /factorial/10/binomial/52/5                 | 1 | --data-binary
            plain | factorial/10binomial/52/5                   | 1 | --data-binary
            plain | ~# mine/factorial/10~                       | 1 | --data-binary
            """)
    void orIsToldTheCause(String kind, String lines, int line, String cause) {
        Response answer = post(kind, lines);

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.jsonPath().getString("detail")).contains(cause);
        assertThat(answer.jsonPath().getInt("line")).isEqualTo(line);
    }

    @Test
    void aFormHoldsOneFile() {
        byte[] table = "question,answer\n/binomial/10/3,120\n".getBytes(UTF_8);

        assertThat(upload("questions.txt", LINES.getBytes(UTF_8)).asString()).isEqualTo(ANSWERS);
        assertThat(upload("Questions.CSV", table).asString()).isEqualTo("120\n");
        Response two =
                given().multiPart("f", "a.csv", table).multiPart("mod", "7").post("/batch");
        assertThat(assertProblem(two, 400, "about:blank")).contains("one field");
    }

    @Test
    void aFormThatIsCutShortIsNotAnswered() throws IOException {
        String form = "--b\r\nContent-Disposition: form-data; name=f\r\n\r\n/factorial/5\n/factorial/1";
        RawClient client =
                send("POST /batch HTTP/1.1", "Content-Type: " + BatchFuzz.FORM, "Content-Length: " + form.length());
        client.write(form);

        assertThat(client.readStatus()).isEqualTo(400);
        assertThat(client.readBody()).contains("complete");
    }

    @Test
    void jsonNeedsNoType() throws IOException {
        String array = " [\"/factorial/5\"]";
        RawClient client = send("POST /batch HTTP/1.1", "Content-Length: " + array.length());
        client.write(array);

        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.readBody()).isEqualTo("[\"120\"]");
    }

    @Test
    void anotherEncodingMustBeDeclared() {
        for (Charset charset : List.of(UTF_16LE, UTF_16BE, WINDOWS)) {
            byte[] file = LINES.getBytes(charset);
            String family = charset.name().replaceFirst("[BL]E$", "");

            assertThat(post("text/plain; charset=" + charset, file).asString()).isEqualTo(ANSWERS);
            assertThat(post("text/csv; charset=" + family, file).asString()).isEqualTo(ANSWERS);
            assertThat(assertProblem(upload("a.txt", file), 400, "about:blank")).containsIgnoringCase(family);
        }
    }

    @Test
    void utf8IsReadUnderTheCharsetThatClientsDeclareByDefault() {
        assertThat(post("text/plain; charset=ISO-8859-1", LINES.getBytes(UTF_8)).asString())
                .isEqualTo(ANSWERS);
    }

    @Test
    void aSpreadsheetMustBeSavedAsCsv() {
        byte[] zip = "PK\3\4\24\0".getBytes(UTF_8);

        assertThat(assertProblem(post("application/octet-stream", zip), 415, "about:blank"))
                .contains("CSV");
        assertThat(assertProblem(upload("a.xlsx", zip), 415, "about:blank")).contains("CSV");
    }
}
