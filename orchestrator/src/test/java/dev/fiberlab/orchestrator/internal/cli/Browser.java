package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** A headless Chromium with a fresh profile, which can reach nothing but loopback. It fails a test in which a page logs an error. */
public final class Browser implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final ChromeDriver driver;
    private final Path downloads;

    public Browser(Path downloads) {
        this.downloads = downloads;
        var options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--window-size=1440,1000",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--no-proxy-server");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(TIMEOUT).scriptTimeout(TIMEOUT);
    }

    private static File program(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        name + " is not on the PATH; Debian has chromium and chromium-driver"));
    }

    public void open(URI address) {
        driver.get(address.toString());
        find("main");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Of each element that matches now. */
    List<String> texts(String selector) {
        return ((List<?>) run(
                        "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector))
                .stream().map(String::valueOf).toList();
    }

    void awaitText(String selector, String part) {
        await(
                () -> texts(selector).stream().anyMatch(text -> text.contains(part)),
                () -> "'" + part + "' in " + texts(selector) + "; the page says "
                        + texts("[role=status], [role=alert]"));
    }

    void await(BooleanSupplier condition, Supplier<String> what) {
        long deadlineNanos = System.nanoTime() + TIMEOUT.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadlineNanos - System.nanoTime())
                    .as(() -> "waiting for " + what.get())
                    .isPositive();
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** With the mouse, in the middle of the element. */
    void click(String selector) {
        // The map takes up a new size a frame or two late.
        run(
                "return (async () => { for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame); })()");
        new Actions(driver, Duration.ZERO).moveToElement(find(selector)).click().perform();
    }

    void press(String label) {
        clickOn(() -> driver.findElement(By.xpath("//button[text()='" + label + "']")));
    }

    void choose(String menu, String option) {
        clickOn(() -> find(menu).findElement(By.xpath("option[starts-with(text(), '" + option + "')]")));
    }

    /** A table or a menu can be redrawn between the finding and the click, which then has not happened. */
    private void clickOn(Supplier<WebElement> element) {
        await(
                () -> {
                    try {
                        element.get().click();
                        return true;
                    } catch (StaleElementReferenceException redrawn) {
                        return false;
                    }
                },
                () -> "an element that stays long enough to be clicked");
    }

    /** Into whatever has the focus. */
    void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** How many lines of that kind the map has. */
    int lines(String kind) {
        return ((Number) run(
                        "return document.querySelector(arguments[0]).innerHTML.split('M').length - 1",
                        ".overlay ." + kind))
                .intValue();
    }

    /** Presses the figure's button, and parses the file that comes. */
    Document save(String figure) throws IOException, ParserConfigurationException, SAXException {
        find("button[aria-label='Save " + figure + " as SVG']").click();
        File file = downloads.resolve(figure + ".svg").toFile();
        await(() -> file.length() > 0, file::toString);
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file);
    }

    @Override
    public void close() {
        try {
            assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                    .map(LogEntry::getMessage)
                    // A call that the lab refused, or that came after its end.
                    .allMatch(message -> message.contains("/internal/") && message.contains("Failed to load resource"));
        } finally {
            driver.quit();
        }
    }
}
