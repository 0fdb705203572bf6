package org.portdust.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.portdust.core.text.Language;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/**
 * Headless Chromium, driven as a person would. The page changes by itself, so every step waits for
 * what it needs.
 */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(45);
  private static final Pattern REQUEST = Pattern.compile("\"url\":\"([a-z]+://[^/\"]*)");

  private final ChromeDriver driver;

  /**
   * Both programs come from the PATH, so Selenium downloads nothing. Without them the test is
   * skipped, except in CI.
   */
  Browser() {
    Optional<Path> chromium = onPath("chromium").or(() -> onPath("google-chrome"));
    Optional<Path> chromedriver = onPath("chromedriver");
    assumeTrue(
        (chromium.isPresent() && chromedriver.isPresent()) || System.getenv("CI") != null,
        "skipped: chromium and chromedriver are not both installed");
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, java.util.logging.Level.WARNING);
    logs.enable(LogType.PERFORMANCE, java.util.logging.Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow().toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                .build(),
            options);
  }

  void open(Served server, Language language, int width) {
    open(server.address + "?lang=" + language.code(), width);
  }

  void open(String address, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", width < 500));
    driver.get(address);
  }

  /** A selector, or the {@code data-key} of a button or a link. */
  void click(String what) {
    with(
        what,
        element -> {
          try {
            element.click();
          } catch (ElementClickInterceptedException underABar) {
            // The driver scrolls only to the window's edge, which on a phone is under the tabs.
            driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
            element.click();
          }
        });
  }

  /** Clicks so many pixels from an element's centre. */
  void clickAt(String what, int right, int down) {
    with(
        what,
        element ->
            new Actions(driver, Duration.ZERO)
                .moveToElement(element, right, down)
                .click()
                .perform());
  }

  void drag(String what, int right, int down) {
    with(
        what,
        element ->
            new Actions(driver)
                .clickAndHold(element)
                .moveByOffset(right / 2, down / 2)
                .moveByOffset(right / 2, down / 2)
                .release()
                .perform());
  }

  void focusAndPress(String what, CharSequence... keys) {
    with(what, element -> element.sendKeys(keys));
  }

  /** Presses keys wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the focus is on something. */
  void tabTo(String what) {
    with(what, any -> {});
    for (int presses = 0;
        !Boolean.TRUE.equals(
            driver.executeScript(
                "return document.activeElement.matches(arguments[0])", selector(what)));
        presses++) {
      assertThat(presses).as("Tab reaches " + what).isLessThan(150);
      press(Keys.TAB);
    }
  }

  /** Fills the field of a name in a form. */
  void type(String form, String name, String text) {
    with(field(form, name), element -> element.sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
  }

  void choose(String form, String name, String value) {
    click(field(form, name) + " option[value='" + value + "']");
  }

  void upload(String name, Path file) {
    retrying(
        () ->
            driver
                .findElement(By.cssSelector("input[type=file][name='" + name + "']"))
                .sendKeys(file.toString()));
  }

  /** Saves a dialog, which must then close. */
  void save(String form) {
    click("save-" + form);
    gone("form[name='" + form + "']");
  }

  void gone(String what) {
    retrying(
        () -> assertThat(driver.findElements(By.cssSelector(selector(what)))).as(what).isEmpty());
  }

  void see(String what, String... texts) {
    with(what, element -> Arrays.stream(texts).forEach(assertThat(element.getText())::contains));
  }

  String property(String what, String name) {
    AtomicReference<String> value = new AtomicReference<>();
    with(what, element -> value.set(element.getDomProperty(name)));
    return value.get();
  }

  Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  /** The console's warnings and errors since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The origins that pages have asked for something since the last call. */
  Set<String> origins() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .flatMap(event -> REQUEST.matcher(event).results().map(url -> url.group(1)))
        .filter(origin -> !origin.startsWith("chrome"))
        .collect(Collectors.toSet());
  }

  /** Leaves the page, so that it stops calling a server that is about to close. */
  void leave() {
    driver.get("about:blank");
  }

  @Override
  public void close() {
    driver.quit();
  }

  static String field(String form, String name) {
    return "form[name='" + form + "'] [name='" + name + "']";
  }

  private static String selector(String what) {
    return what.matches("[a-z][\\w-]*") ? "[data-key='" + what + "']" : what;
  }

  private void with(String what, Consumer<WebElement> action) {
    retrying(() -> action.accept(driver.findElement(By.cssSelector(selector(what)))));
  }

  /** A step that never succeeds leaves a picture of the page in {@code target}. */
  void retrying(Runnable step) {
    long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        step.run();
        return;
      } catch (WebDriverException | AssertionError notYet) {
        if (System.nanoTime() > deadlineNs) {
          Inputs.write(
              Shared.inProject("app/target"),
              "browser-failure.png",
              driver.getScreenshotAs(OutputType.BYTES));
          throw new AssertionError("The console says: " + console(), notYet);
        }
        java.util.concurrent.locks.LockSupport.parkNanos(40_000_000);
      }
    }
  }

  private static Optional<Path> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder).resolve(program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
