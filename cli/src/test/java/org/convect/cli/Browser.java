package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The installed Chromium, headless, through its own driver and the WebDriver protocol. */
public final class Browser {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Pattern PORT = Pattern.compile("started successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private final Path folder;
  private String address = "";

  /** Starts a browser. Where there is none the test is skipped, except in CI. */
  public static Browser startOrSkip(Path folder) throws IOException, InterruptedException {
    Optional<Path> chromium = installed("chromium");
    Optional<Path> driver = installed("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      String reason = "the browser tests need chromium and chromedriver on the PATH";
      assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
      System.err.println("Skipped: " + reason);
      abort(reason);
    }
    Browser browser = new Browser(driver.orElseThrow(), folder);
    try {
      browser.start(chromium.orElseThrow());
    } catch (IOException e) {
      browser.stop();
      throw e;
    }
    return browser;
  }

  private Browser(Path chromedriver, Path folder) throws IOException {
    this.folder = folder;
    driver =
        new ProcessBuilder(chromedriver.toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("driver.log").toFile())
            .start();
  }

  public static Optional<Path> installed(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(place -> Path.of(place, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void start(Path chromium) throws IOException, InterruptedException {
    List<String> args =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      args.add("--no-sandbox");
    }
    address = "http://127.0.0.1:" + port() + "/session";
    String wishes =
        """
        {"capabilities": {"alwaysMatch": {
          "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"},
          "goog:chromeOptions": {"binary": %s, "args": %s}}}}
        """
            .formatted(quoted(chromium.toString()), args.stream().map(Browser::quoted).toList());
    address += "/" + post("", wishes).json("value/sessionId");
  }

  private String port() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      String log = Files.readString(folder.resolve("driver.log"));
      Matcher port = PORT.matcher(log);
      if (port.find()) {
        return port.group(1);
      }
      if (!driver.isAlive() || System.nanoTime() > deadline) {
        throw new IOException("chromedriver did not start: " + log);
      }
      Thread.sleep(50);
    }
  }

  /** Opens a file, and forgets what was logged before. */
  public void open(Path file) throws IOException, InterruptedException {
    open(file.toUri());
  }

  /** Opens an address, and forgets what was logged before. */
  public void open(URI page) throws IOException, InterruptedException {
    log("performance");
    log("browser");
    post("/url", "{\"url\": " + quoted(page.toString()) + "}");
  }

  /** Lays the page out for {@code screen} or {@code print}, so many CSS pixels wide. */
  public void layOut(String medium, int width) throws IOException, InterruptedException {
    devTools("Emulation.setEmulatedMedia", "{\"media\": " + quoted(medium) + "}");
    devTools("Emulation.setScrollbarsHidden", "{\"hidden\": true}");
    devTools(
        "Emulation.setDeviceMetricsOverride",
        "{\"width\": " + width + ", \"height\": 900, \"deviceScaleFactor\": 1, \"mobile\": false}");
  }

  /** Clicks the first element that a CSS selector finds. */
  public void click(String selector) throws IOException, InterruptedException {
    post(element(selector) + "/click", "{}");
  }

  /** Presses keys in an element, with WebDriver's codes for those that are not letters. */
  public void press(String selector, String keys) throws IOException, InterruptedException {
    post(element(selector) + "/value", "{\"text\": " + quoted(keys) + "}");
  }

  private String element(String selector) throws IOException, InterruptedException {
    String query = "{\"using\": \"css selector\", \"value\": " + quoted(selector) + "}";
    return "/element/"
        + ((Map<?, ?>) post("/element", query).json("value")).values().iterator().next();
  }

  /** Waits until a JavaScript expression is true. */
  public void await(String expression) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!ask("Boolean(" + expression + ")").equals(true)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("never true: " + expression + "; " + log("browser"));
      }
      Thread.sleep(30);
    }
  }

  /** Clicks an element, and returns the file of that name which the browser then saves. */
  public Path download(String selector, String name) throws IOException, InterruptedException {
    Path saved = Files.createTempDirectory(folder, "downloads");
    devTools(
        "Browser.setDownloadBehavior",
        "{\"behavior\": \"allow\", \"downloadPath\": " + quoted(saved.toString()) + "}");
    click(selector);
    Path file = saved.resolve(name);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Files.exists(file) || Files.size(file) == 0) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("never saved: " + name);
      }
      Thread.sleep(30);
    }
    return file;
  }

  private void devTools(String command, String parameters)
      throws IOException, InterruptedException {
    post("/goog/cdp/execute", "{\"cmd\": " + quoted(command) + ", \"params\": " + parameters + "}");
  }

  /** Returns the value of a JavaScript expression, in which {@code all} selects elements. */
  public Object ask(String expression) throws IOException, InterruptedException {
    String script = "const all = s => [...document.querySelectorAll(s)]; return " + expression;
    return post("/execute/sync", "{\"script\": " + quoted(script) + ", \"args\": []}")
        .json("value");
  }

  /** Returns the entries of a log since it was last read. */
  public List<?> log(String kind) throws IOException, InterruptedException {
    return (List<?>) post("/se/log", "{\"type\": " + quoted(kind) + "}").json("value");
  }

  private Console post(String path, String json) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  private Console send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return new Console(0, response.body(), "");
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  public void stop() throws IOException, InterruptedException {
    try {
      if (address.contains("/session/")) {
        send(HttpRequest.newBuilder(URI.create(address)).DELETE());
      }
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
      driver.waitFor();
    }
  }
}
