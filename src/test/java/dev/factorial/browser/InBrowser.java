package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NotFoundException;
import org.openqa.selenium.Point;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;

/** What the browser tests have in common. Any warning or error in the console fails the test that caused it. */
@ExtendWith(Stage.Resolver.class)
@Tag("programs")
abstract class InBrowser {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    ChromeDriver browser;
    Gate gate;
    String origin;
    private final Set<String> expectedInConsole = new HashSet<>();

    @BeforeEach
    void enter(Stage stage) {
        browser = stage.browser;
        gate = stage.gate;
        origin = stage.origin;
        gate.forget();
        // An answer from the cache would never reach the gate.
        browser.executeCdpCommand("Network.clearBrowserCache", Map.of());
    }

    @AfterEach
    void leaveACleanConsole() {
        List<LogEntry> console = browser.manage().logs().get(LogType.BROWSER).getAll();
        gate.release();
        useNetwork(true, -1);
        browser.get("about:blank");
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        // What leaving the page logged is not the next test's doing.
        browser.manage().logs().get(LogType.BROWSER);
        assertThat(console)
                .extracting(LogEntry::getMessage)
                .allMatch(message -> expectedInConsole.stream().anyMatch(message::contains));
    }

    /** Chromium itself logs every answer with an error status, even one that the page handles. */
    void expectStatus(int status) {
        expectInConsole("the server responded with a status of " + status);
    }

    void expectInConsole(String part) {
        expectedInConsole.add(part);
    }

    /** A speed of -1 is no limit. */
    void useNetwork(boolean isOnline, int bytesPerSecond) {
        browser.executeCdpCommand("Network.enable", Map.of());
        browser.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of(
                        "offline",
                        !isOnline,
                        "latency",
                        0,
                        "downloadThroughput",
                        bytesPerSecond,
                        "uploadThroughput",
                        -1));
    }

    void open(String path) {
        browser.get(origin + path);
    }

    /** Also waits for every panel, after which nothing moves from under a click. */
    void openLoaded(String path) {
        open(path);
        visible("#results");
        eventually(() ->
                assertThat(findAll(".task[data-state=running]:not([hidden])")).isEmpty());
    }

    /** Opens the link that the page itself would make for this text. */
    void ask(String text) {
        open("/?formula=" + URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    WebElement focused() {
        return browser.switchTo().activeElement();
    }

    /** Presses keys wherever the focus is. */
    void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    List<WebElement> findAll(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    /** What a user can see: empty for a hidden element. A typeset formula is given as its text. */
    String text(String selector) {
        String script = """
                const [element] = arguments;
                if (!element.querySelector('math') || !element.checkVisibility()) return null;
                const copy = element.cloneNode(true);
                copy.querySelector('math').remove();
                return copy.textContent.replaceAll('\\u00a0', ' ');
                """;
        WebElement element = find(selector);
        return browser.executeScript(script, element) instanceof String text ? text : element.getText();
    }

    WebElement visible(String selector) {
        eventually(() -> assertThat(find(selector).isDisplayed())
                .as(selector + " is visible")
                .isTrue());
        return find(selector);
    }

    /** The element's text as it is copied, which has what is hidden from the eye. */
    String copied(String selector) {
        browser.executeScript("getSelection().selectAllChildren(arguments[0])", find(selector));
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .sendKeys("c")
                .keyUp(Keys.CONTROL)
                .perform();
        return pasted();
    }

    String pasted() {
        WebElement box = (WebElement)
                browser.executeScript("return document.body.appendChild(document.createElement('textarea'))");
        box.sendKeys(Keys.chord(Keys.CONTROL, "v"));
        return (String) browser.executeScript("arguments[0].remove(); return arguments[0].value", box);
    }

    void choose(String selector, String value) {
        new Select(find(selector)).selectByValue(value);
    }

    String valueOf(String selector) {
        return find(selector).getDomProperty("value");
    }

    void awaitText(String selector, String expected) {
        eventually(() -> assertThat(text(selector)).isEqualTo(expected));
    }

    void awaitPart(String selector, String expected) {
        eventually(() -> assertThat(text(selector)).contains(expected));
    }

    /** Replaces the field's text, and presses Enter. */
    void submit(String selector, String text) {
        visible(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
    }

    String shownDigits() {
        return text("#digit-page").replaceAll("\\s", "");
    }

    String marked() {
        return findAll("#digit-page mark").stream().map(WebElement::getText).collect(Collectors.joining());
    }

    /** Where the dots of a plot's path are, from its top left corner. */
    List<Point> dots(String selector) {
        return Pattern.compile("M(\\d+) (\\d+)")
                .matcher(find(selector).getDomAttribute("d"))
                .results()
                .map(dot -> new Point(Integer.parseInt(dot.group(1)), Integer.parseInt(dot.group(2))))
                .toList();
    }

    Point highestDot(String selector) {
        return Collections.min(dots(selector), Comparator.comparing(Point::getY));
    }

    /** By then the task has faded in, and its button stands still. */
    void awaitASecondOf(String task) {
        eventually(() -> assertThat(text(task + " .clock")).matches("[1-9]\\d*\\.\\d s"));
    }

    /** The browser's own reading of Server-Timing. */
    double serverMillis(String path, String name) {
        String script =
                "return performance.getEntriesByName(arguments[0])[0].serverTiming.find(each => each.name === arguments[1]).duration";
        return ((Number) browser.executeScript(script, origin + path, name)).doubleValue();
    }

    void saveDownloadsIn(Path folder) {
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    /** It fails while a download is under way. */
    static Path onlyFile(Path folder) {
        File[] files = folder.toFile().listFiles();
        assertThat(files).singleElement().asString().matches(".*\\.(txt|csv)");
        return files[0].toPath();
    }

    static void awaitOnlyFile(Path folder, String content) {
        eventually(() -> assertThat(onlyFile(folder)).content().isEqualToNormalizingNewlines(content));
    }

    /** Waits until the page has given up a request, which the gate must be holding. */
    void awaitAbandoned(String path) {
        String script = "return performance.getEntriesByName(arguments[0]).some(entry => entry.responseStatus === 0)";
        eventually(
                () -> assertThat(browser.executeScript(script, origin + path)).isEqualTo(true));
    }

    /** What the command prints. It must succeed. */
    static String runInShell(String command) throws IOException, InterruptedException {
        Tools.find("curl");
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", command).redirectError(ProcessBuilder.Redirect.DISCARD);
        shell.environment().put("no_proxy", "*");
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(command).isZero();
        return output;
    }

    static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(PATIENCE)
                .ignoreExceptionsMatching(failure ->
                        failure instanceof NotFoundException || failure instanceof StaleElementReferenceException)
                .untilAsserted(assertion);
    }

    static String factorial(int n) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .toString();
    }
}
