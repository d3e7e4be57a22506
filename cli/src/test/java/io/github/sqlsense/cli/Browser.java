package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, as found on the PATH. */
record Browser(ChromeDriver driver) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    static Browser start() {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> driver = onPath("chromedriver");
        Tools.require(chromium.isPresent() && driver.isPresent(), "Chromium with its driver (chromium, chromedriver)");
        ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
        options.addArguments(
                "--headless", "--window-size=1360,860", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run");
        options.addArguments(
                "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium will not start its sandbox as root.
            options.addArguments("--no-sandbox");
        }
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options));
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    /** The text of all elements that match. Monaco draws spaces as no-break spaces. */
    String text(String selector) {
        String script =
                "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent).join('\\n')";
        return String.valueOf(driver.executeScript(script, selector)).replace('\u00a0', ' ');
    }

    void awaitText(String selector, String expected) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!text(selector).contains(expected)) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError(
                        selector + " should hold '" + expected + "' but holds '" + text(selector) + "'. " + errors());
            }
            Thread.sleep(50);
        }
    }

    /** Waits until a script's result equals a value. */
    void await(String script, Object expected) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!expected.equals(evaluate(script)) && Instant.now().isBefore(deadline)) {
            Thread.sleep(50);
        }
        assertThat(evaluate(script)).as(script).isEqualTo(expected);
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Enters a text as one edit, so that the page answers for no part of it. */
    void paste(String text) {
        driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    /** Presses a key with Control, or with Command on a Mac. */
    void command(CharSequence key) {
        Keys modifier = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
        new Actions(driver).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
    }

    /**
     * What the console has shown since the last call: failed requests, uncaught errors and breaches of the page's
     * policy.
     */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
