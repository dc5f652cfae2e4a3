package org.convect.cli.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URI;
import java.net.URL;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cli.Browser;
import org.convect.cli.Console;
import org.convect.cli.web.http.Limits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in Chromium, with real clicks and keys. */
class PageTest {
  // WebDriver's codes of keys.
  private static final String SELECT_ALL = "\uE009a\uE000";
  private static final String TAB = "\uE004";
  private static final String RIGHT = "\uE014";

  private static final String PIPE =
      "geometry=pipe&fluid=water&fluid_temperature=20+degC&mass_flow=0.3+kg/s&diameter=25+mm"
          + "&length=3+m&surface_temperature=80+degC";

  @TempDir static Path folder;
  private static Browser browser;
  private static RunningServer server;

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.startOrSkip(folder);
    server = new RunningServer(Limits.USUAL);
  }

  @AfterAll
  static void stop() throws Exception {
    if (server != null) {
      server.close();
    }
    if (browser != null) {
      browser.stop();
    }
  }

  @AfterEach
  void thePageLoggedNoErrorAndAskedNoOtherHost() throws Exception {
    assertThat(browser.log("browser")).isEmpty();
    List<String> requested =
        browser.log("performance").stream()
            .map(entry -> new Console(0, (String) ((Map<?, ?>) entry).get("message"), ""))
            .filter(event -> "Network.requestWillBeSent".equals(event.json("message/method")))
            .filter(event -> event.json("message/params/documentURL").toString().startsWith("http"))
            .map(event -> event.json("message/params/request/url").toString())
            .toList();
    assertThat(requested)
        .isNotEmpty()
        .allMatch(url -> url.startsWith(server.url().toString()) || url.startsWith("data:"));
  }

  private static void open(String fragment) throws Exception {
    browser.open(URI.create("about:blank"));
    browser.layOut("screen", 1300);
    browser.open(URI.create(server.url() + "#" + fragment));
    settle();
  }

  private static void settle() throws Exception {
    browser.await("all('#answer *').length && !document.body.classList.contains('waiting')");
  }

  private static void type(String key, String text) throws Exception {
    browser.press("#key-" + key, SELECT_ALL + text);
    settle();
  }

  private static void click(String selector) throws Exception {
    browser.click(selector);
    settle();
  }

  private static void choose(String select, String value) throws Exception {
    click(select + " option[value='" + value + "']");
  }

  private static String text(String selector) throws Exception {
    return (String) browser.ask("all(\"" + selector + "\").map(e => e.textContent).join(' ')");
  }

  private static double shown(String result) throws Exception {
    return Double.parseDouble(text("[data-result=" + result + "] .value").replace('−', '-'));
  }

  private static List<String> shownKeys() throws Exception {
    String visible = "all('.field').filter(e => e.checkVisibility()).map(e => e.dataset.key)";
    return ((List<?>) browser.ask(visible)).stream().map(String.class::cast).toList();
  }

  /** Returns the keys that are shown or folded away. */
  private static List<String> offeredKeys() throws Exception {
    return List.of(
        ((String) browser.ask("all('.field:not([hidden])').map(e => e.dataset.key).join()"))
            .split(",", -1));
  }

  /** Solves the case that the page downloads, on the command line. */
  private static Console solveDownloaded(String name) throws Exception {
    return Console.run("solve", browser.download("#save-case", name).toString(), "--format=json");
  }

  @Test
  void everyGeometryAndExampleIsSolvedAndSketchedWithinTheWidthOfAPhone() throws Exception {
    open("");
    browser.layOut("screen", 360);
    for (String geometry : GeometryKind.ids()) {
      click("[name=geometry][value=" + geometry + "]");
      assertSolvedAndSketched(geometry);
    }
    List<?> examples = (List<?>) browser.ask("all('#examples option').slice(1).map(e => e.value)");
    assertThat(examples).hasSizeGreaterThan(10);
    for (Object example : examples) {
      choose("#examples", (String) example);
      assertSolvedAndSketched((String) example);
    }
  }

  private static void assertSolvedAndSketched(String name) throws Exception {
    assertThat(text("#answer .error")).as(name).isEmpty();
    assertThat(shown("h")).as(name).isPositive();
    assertThat(text("#sketch .dimension")).as(name).contains("=");
    assertThat(browser.ask("document.documentElement.scrollWidth")).as(name).isEqualTo(360.0);
    String clipped =
        "all('#sketch text').filter(e => { const box = e.getBBox();"
            + " return box.x < 0 || box.x + box.width > 520; }).map(e => e.textContent)";
    assertThat((List<?>) browser.ask(clipped)).as(name).isEmpty();
  }

  @Test
  void solvesAHeatSinkInAFlowAndInStillAir() throws Exception {
    open("");
    click("[name=geometry][value=heat-sink]");
    double resistance = shown("thermal_resistance");
    type("fin_height", "45 mm");
    assertThat(text("#sketch .marked")).isEqualTo("H = 45 mm");
    assertThat(shown("thermal_resistance"))
        .isLessThan(resistance)
        .isCloseTo(
            solveDownloaded("heat-sink.yaml").result("thermal_resistance"), withinPercentage(0.05));
    browser.await("all('#view .plot')[0].naturalWidth > 500");
    assertThat(offeredKeys()).contains("entry", "position").doesNotContain("emissivity", "schmidt");

    type("heat_rate", "5 W");
    type("fin_count", "7");
    type("velocity", "0 m/s");
    assertThat(text("#answer .method")).contains("natural convection in still air");
    assertThat(offeredKeys()).contains("emissivity").doesNotContain("entry", "position");
    type("velocity", "0,5 m/s");
    assertThat(offeredKeys()).contains("entry");
  }

  @Test
  void theFormCanStateEveryReferenceCase() throws Exception {
    open("");
    // Returns the keys of some cases that the form would not offer.
    String unoffered =
        """
        Promise.all([import('./draft.js'), fetch('page/form').then(reply => reply.json())])
          .then(([{Draft}, model]) => (%s).cases.flatMap(each => {
            const texts = Object.entries(each.case).map(([key, value]) => [key, String(value)]);
            const draft = new Draft(model, Object.fromEntries(texts));
            return [...draft.fields.values()]
              .filter(field => field.key in each.case && !draft.applies(field))
              .map(field => each.case.name + ' ' + field.key);
          }))""";
    for (String kind : List.of("independent", "gravity", "equipment", "resolved", "conduction")) {
      URL cases = Objects.requireNonNull(Console.class.getResource(kind + "-cases.json"));
      assertThat(
              (List<?>) browser.ask(unoffered.formatted(Files.readString(Path.of(cases.toURI())))))
          .isEmpty();
    }
  }

  @Test
  void aGeometryOffersOnlyItsOwnMethods() throws Exception {
    open(PIPE);
    assertThat(text("#key-method option")).isEqualTo("mean march resolve");
    click("[name=geometry][value=sphere]");
    assertThat(text("#key-method option")).isEqualTo("mean conduction");
  }

  @Test
  void theHottestAndColdestWallStandUnderTheirMean() throws Exception {
    open(PIPE.replace("surface_temperature=80+degC", "heat_flux=50+kW/m2"));
    assertThat(text("[data-result=surface_temperature] .fine"))
        .matches("hottest [0-9.]+\\h°C, coldest [0-9.]+\\h°C");
  }

  @Test
  void aSymbolThatStartsAWarningKeepsItsLetterCase() throws Exception {
    open(
        "geometry=sphere&diameter=20+mm&fluid=air&fluid_temperature=20+degC&velocity=5"
            + "&surface_temperature=600+degC");
    assertThat(text("#messages .warning")).contains("μ/μ_s = ");
  }

  @Test
  void aBadFieldShowsItsErrorUntilItIsMended() throws Exception {
    open(PIPE);
    type("diameter", "25 kg");
    assertThat(text("#error-diameter")).contains("25 kg", "a length");
    assertThat(browser.ask("all('[aria-invalid]').map(e => e.id).join()"))
        .isEqualTo("key-diameter");
    assertThat(text("[data-result]")).isEmpty();
    assertThat(text("#sketch .marked")).isEqualTo("D = 25 kg");

    type("diameter", "1 in");
    assertThat(text(".fault").strip()).isEmpty();
    assertThat(shown("h"))
        .isCloseTo(solveDownloaded("pipe.yaml").result("h"), withinPercentage(0.05));
  }

  @Test
  void theFormShowsTheKeysThatApplyAndSendsNoOther() throws Exception {
    open(PIPE);
    assertThat(shownKeys())
        .contains("mass_flow")
        .doesNotContain("velocity", "rows", "roughness", "wall_thickness");
    double plain = shown("heat_rate");
    choose("#rivals-surface_temperature", "ambient_temperature");
    type("ambient_temperature", "80 degC");
    type("outer_coefficient", "50");
    assertThat(shownKeys()).contains("wall_thickness").doesNotContain("surface_temperature");
    assertThat(shown("heat_rate")).isBetween(0.0, plain / 10);

    choose("#rivals-ambient_temperature", "surface_temperature");
    assertThat(shown("heat_rate")).isEqualTo(plain);
    choose("#rivals-surface_temperature", "ambient_temperature");
    assertThat(browser.ask("all('#key-outer_coefficient')[0].value")).isEqualTo("50");
  }

  @Test
  void aLinkRestoresTheCaseItsUnitsAndItsSweep() throws Exception {
    open(PIPE);
    type("length", "12 ft");
    double watts = shown("heat_rate");
    click("[name=units][value=us]");
    assertThat(shown("heat_rate")).isCloseTo(watts * 3.41214, withinPercentage(0.1));
    click("#tab-sweep");
    browser.press("#sweep-points", SELECT_ALL + "4");
    settle();
    String before = text("#answer, #view table");

    open((String) browser.ask("location.hash.slice(1)"));
    assertThat(browser.ask("all('#key-length')[0].value")).isEqualTo("12 ft");
    assertThat(browser.ask("all('#view tbody tr').length")).isEqualTo(4.0);
    assertThat(text("#answer, #view table")).contains("Btu/h").isEqualTo(before);
    browser.await("all('#view .plot')[0].naturalWidth > 500");
    assertThat(Files.readAllLines(browser.download("#save-sweep", "pipe-sweep.csv"))).hasSize(5);
  }

  @Test
  void aKeyOfALinkIsNeverDroppedInSilence() throws Exception {
    open(PIPE + "&lenght=4&rows=3");
    assertThat(shownKeys()).contains("lenght", "rows");
    assertThat(text("#answer .error")).contains("did you mean length");
  }

  @Test
  void downloadsTheSheetAndACaseThatCarriesItsFluidTable() throws Exception {
    open("");
    choose("#examples", "Oil cooler");
    assertThat(Files.readString(browser.download("#save-sheet", "oil-cooler.html")))
        .startsWith("<!DOCTYPE html>")
        .contains(
            "<h1>Oil cooler</h1>", "Working", text("[data-result=outlet_temperature] .value"));
    assertThat(solveDownloaded("oil-cooler.yaml").json("results"))
        .isEqualTo(
            Console.run("solve", Console.example("oil-cooler.yaml"), "--format=json")
                .json("results"));
  }

  @Test
  void solvesForAnInput() throws Exception {
    open(PIPE);
    choose("#key-find", "length");
    assertThat(shown("length")).isCloseTo(3, withinPercentage(0.1));
    type("target", "60 degC");
    assertThat(shown("outlet_temperature")).isEqualTo(60);
    assertThat(text("#sketch [data-key=length]")).isEqualTo("L = " + shown("length") + " m");
    choose("#key-find", "");
    assertThat(browser.ask("all('#key-length')[0].value")).isEqualTo("3 m");
  }

  @Test
  void theKeyboardReachesTheFieldsTheWorkingAndTheComparison() throws Exception {
    open(PIPE);
    browser.press("#key-diameter", TAB);
    assertThat(text("#sketch .marked")).isEqualTo("L = 3 m");
    assertThat(text("#caption")).startsWith("Length: ");
    browser.press("#tab-results", RIGHT);
    settle();
    assertThat(text("#view math")).contains("Re");
    browser.press("#tab-working", RIGHT + RIGHT);
    settle();
    assertThat(text("#view td")).contains("gnielinski", "dittus-boelter");
    String unnamed =
        "all('input, select, textarea').filter(e => !e.labels.length && !e.ariaLabel).length";
    assertThat(browser.ask(unnamed)).isEqualTo(0.0);
  }

  @Test
  void aLateReplyNeverOverwritesANewerOne() throws Exception {
    open(PIPE);
    // The next reply is held back until it is released, and cannot be aborted.
    browser.ask(
        """
        (real => window.fetch = async (url, options) => {
          window.fetch = real;
          const reply = await (await real(url, {...options, signal: null})).json();
          await new Promise(resolve => window.release = resolve);
          return {json: async () => (setTimeout(() => window.delivered = true), reply)};
        })(window.fetch.bind(window)) && null""");
    browser.press("#key-length", SELECT_ALL + "1");
    browser.await("window.release");
    type("length", "9");
    double newer = shown("heat_rate");
    browser.ask("window.release()");
    browser.await("window.delivered");
    assertThat(shown("heat_rate")).isEqualTo(newer);
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String markup = "</title><img src=x.png><b id=\"bold\">a: #1";
    String encoded = URLEncoder.encode(markup, StandardCharsets.UTF_8);
    open(PIPE + "&_view=working&name=" + encoded);
    assertThat(browser.ask("document.title")).asString().startsWith(markup);
    assertThat(solveDownloaded("title-img-src-x-png-b-id-bold-a-1.yaml").json("name"))
        .isEqualTo(markup);
    assertThat(text("#bold")).isEmpty();
    type("fluid", markup);
    assertThat(text("#error-fluid")).contains("<img src=x.png>");
    assertThat(text("#bold")).isEmpty();
  }
}
