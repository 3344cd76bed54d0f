package dev.factorial.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Manual;
import dev.factorial.testing.Reference;
import dev.factorial.testing.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual prints, against the jar. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("programs")
class ManualIT {
    private static final Reference LARGE = Reference.of("factorial", 10_000_000);

    @AutoClose
    private static Jar jar;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        Tools.find("curl");
        jar = Jar.start(scratch, Endpoint.free(), List.of("-Xmx1g"));
        jar.awaitReady();
    }

    private record Outcome(int status, String output) {}

    private Outcome run(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        script.replace("localhost:8080", jar.endpoint().toString()))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("no_proxy", "127.0.0.1");
        Process shell = builder.start();
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(shell.waitFor(), output.replace("\r", "").strip());
    }

    static Stream<String> consoleBlocks() throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : Manual.pages()) {
            blocks.addAll(Manual.blocks(Files.readString(page), "console"));
        }
        return blocks.stream();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("consoleBlocks")
    void aConsoleExamplePrintsWhatItShows(String block) throws Exception {
        assertThat(block).startsWith("$ ");
        for (String step : block.substring(2).split("\n\\$ ")) {
            String[] commandAndOutput = (step + "\n").split("\n", 2);

            assertThat(run(commandAndOutput[0]))
                    .as(commandAndOutput[0])
                    .isEqualTo(new Outcome(0, commandAndOutput[1].strip()));
        }
    }

    @Test
    void everySpellingInTheTablesIsReadAsTheySay() throws Exception {
        String section = Files.readString(Path.of("docs/api.md")).split("## Writing a number|## Errors")[1];
        String[] tables = section.split("\\| Form \\||\\| Refused \\|");
        List<String> millions = quoted(tables[1].split("\n\n")[0]);
        List<String> refused = quoted(tables[2].replaceAll("(?m)^(\\|[^|]*\\|).*$", "$1"));

        assertThat(millions)
                .hasSizeGreaterThan(20)
                .allSatisfy(text -> assertThat(asN(text).body()).startsWith("{\"n\":\"1000000\","));
        assertThat(refused)
                .hasSizeGreaterThan(10)
                .allSatisfy(text -> assertThat(asN(text).statusCode()).as(text).isEqualTo(400));
    }

    private static List<String> quoted(String text) {
        return Pattern.compile("`(.*?)`")
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static HttpResponse<String> asN(String text) throws Exception {
        return jar.endpoint().get("/factorial/" + URLEncoder.encode(text, UTF_8).replace("+", "%20") + "/summary");
    }

    private void assertIsWhole() throws IOException {
        try (InputStream file = Files.newInputStream(folder.resolve("factorial.txt"))) {
            assertThat(Reference.sha256(file)).isEqualTo(LARGE.sha256());
        }
    }

    private void startWithAPart() throws Exception {
        Files.writeString(
                folder.resolve("factorial.txt"),
                jar.endpoint().get("/factorial/1e7", "Range", "bytes=0-9999998").body());
    }

    @Test
    void theResumeRecipeCanBeRepeatedFromAnyState() throws Exception {
        String recipe = Manual.block("api.md", "Resume a download");
        assertThat(run(recipe).status()).isZero();
        assertIsWhole();
        assertThat(run(recipe).status()).isZero();
        assertIsWhole();

        startWithAPart();
        assertThat(run(recipe.replace("1e7", "1e10")).status()).isNotZero();
        assertThat(run(recipe).status()).isZero();
        assertIsWhole();
    }

    @Test
    void aria2FinishesAPartialFileOverSeveralConnections() throws Exception {
        Tools.find("aria2c");
        startWithAPart();
        double hits = jar.metric("factorial_cache_hits_total");

        Outcome outcome = run(Manual.block("api.md", "Download over several connections")
                        .strip() + " --log=- --log-level=info --max-overall-download-limit=40M");

        assertThat(outcome.status()).isZero();
        assertIsWhole();
        assertThat(outcome.output()).contains("Range: bytes=");
        assertThat(jar.metric("factorial_cache_hits_total")).isGreaterThanOrEqualTo(hits + 4);
    }

    @Test
    void thePythonRecipePrintsWhatItSays() throws Exception {
        Tools.find("python3");
        String recipe = Manual.block("api.md", "Load a value into Python");

        assertThat(recipe)
                .contains("# " + run("python3 - <<'END'\n" + recipe + "END").output() + "\n");
    }
}
