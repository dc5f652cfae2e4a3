package org.convect.cli.render.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.convect.cli.Browser;
import org.convect.cli.Console;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens sheets from files in Chromium, as a reader would. */
class BrowserTest {
  /**
   * Within the margins, in CSS pixels: the width of A4 and the height of Letter, each the lesser.
   */
  private static final int PAGE_WIDTH = 680;

  private static final int PAGE_HEIGHT = 935;
  private static final String MARKUP =
      "</title></svg><script>document.title=1</script><img src=x.png>&amp;\"'";

  @TempDir static Path folder;
  private static Browser browser;
  private static int sheets;

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.startOrSkip(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.stop();
    }
  }

  private static void open(String line, String... more) throws Exception {
    Path sheet = folder.resolve("sheet" + ++sheets + ".html");
    List<String> args = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      args.add(word.startsWith("@") ? example(word.substring(1)) : word);
    }
    args.addAll(List.of(more));
    args.add("--output=" + sheet);
    Console run = Console.run(args.toArray(String[]::new));
    assertThat(sheet).as(run.err()).exists();
    browser.open(sheet);
    assertSelfContained(sheet);
    browser.layOut("screen", 1000);
    assertThat(browser.ask("document.documentElement.scrollWidth")).isEqualTo(1000.0);
    browser.layOut("print", PAGE_WIDTH);
    assertNone("body *:not(svg *)", "box.right > " + (PAGE_WIDTH + 1) + " || box.left < -1");
    assertNone(
        "figure, .equation, .formula, tr",
        "box.height > " + PAGE_HEIGHT + " || getComputedStyle(e).breakInside != 'avoid'");
    assertNone("math, svg", "box.width < 4 || box.height < 6");
    assertNone(
        "mfrac",
        "e.children[0].getBoundingClientRect().bottom > e.children[1].getBoundingClientRect().top + 1");
    assertNone(
        "svg text",
        "box.width == 0 || box.left < e.ownerSVGElement.getBoundingClientRect().left - 1 || box.right > e.ownerSVGElement.getBoundingClientRect().right + 1");
  }

  private static void assertSelfContained(Path sheet) throws Exception {
    List<Object> requested = new ArrayList<>();
    for (Object entry : browser.log("performance")) {
      Console event = new Console(0, (String) ((Map<?, ?>) entry).get("message"), "");
      if ("Network.requestWillBeSent".equals(event.json("message/method"))
          && event.json("message/params/documentURL").toString().startsWith("file:")) {
        requested.add(event.json("message/params/request/url"));
      }
    }
    assertThat(requested).containsExactly(sheet.toUri().toString());
    // A request that the sheet's own policy stopped would be reported here.
    assertThat(browser.log("browser")).isEmpty();
    assertNone("script, img, link, iframe, object, [src], [href]", "true");
    assertNone("[id]", "document.getElementById(e.id) != e");
  }

  private static void assertNone(String selector, String fault) throws Exception {
    Object found =
        browser.ask(
            "all('"
                + selector
                + "').filter(e => { const box = e.getBoundingClientRect(); return "
                + fault
                + "; }).slice(0, 3).map(e => e.tagName + ' ' + e.textContent.slice(0, 200))");
    assertThat((List<?>) found).as("%s where %s", selector, fault).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @mixed-plate.yaml | 1 | 10
          solve @pipe.yaml --units=us | 1 | 10
          solve @find-length.yaml | 1 | 10
          solve @coil.yaml | 1 | 10
          solve @jet.yaml | 0 | 10
          solve @tube-bank.yaml | 1 | 10
          solve @uncertainty.yaml --samples=100 | 0 | 10
          solve @pipe.yaml --insert=twisted-tape --insert-pitch=0.1 --insert-thickness=1mm | 1 | 10
          sweep @pipe.yaml --vary=mass_flow=0.02..30 --log | 1 | 1
          sweep @find-length.yaml --vary=mass_flow=0.005..0.02 --vary=diameter=0.03..0.06 --points=3 | 1 | 1
          compare @mixed-plate.yaml | 1 | 5
          fit @fit/rig.csv | 1 | 1
          similarity --prandtl=7 | 1 | 3
          props water --temperature=-10..90degC | 1 | 0
          nusselt churchill-bernstein --reynolds=1e4 --prandtl=0.7 | 0 | 1
          correlations | 0 | 100
          fluids | 0 | 0
          """)
  void aSheetIsDrawnAndFitsThePage(String line, double plots, double leastFormulas)
      throws Exception {
    open(line);
    assertThat((Double) browser.ask("all('math').length")).isGreaterThanOrEqualTo(leastFormulas);
    assertThat(
            browser.ask(
                "all('figure > svg').filter(svg => [...svg.querySelectorAll('path[clip-path], circle[clip-path]')].some(mark => mark.getBoundingClientRect().width > 3)).length"))
        .isEqualTo(plots);
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String cell = '"' + MARKUP.replace("\"", "\"\"") + '"';
    Path table = folder.resolve("<b>cases & more.csv");
    Files.writeString(
        table,
        String.join(
            "\n",
            "name,geometry,fluid,fluid_temperature,velocity,length,surface_temperature,<i>remark</i>",
            cell + ",plate,air,300 K,10,1,350 K," + cell,
            "W".repeat(300) + ",plate,air,300 K,20,1,350 K," + "W".repeat(300),
            "third,plate," + cell + ",300 K,10,1,350 K,"));
    open("solve", table.toString());
    assertThat(browser.ask("all('svg text')[0].textContent"))
        .asString()
        .startsWith("</title></svg><script>");
    assertThat(browser.ask("all('svg').length")).isEqualTo(2.0);
    assertThat(browser.ask("all('h2.case')[0].textContent")).isEqualTo("1. " + MARKUP);
    assertThat(browser.ask("all('td, th').map(e => e.textContent)").toString())
        .contains(MARKUP, "<i>remark</i>");
    assertThat(browser.ask("all('header p')[0].textContent"))
        .asString()
        .endsWith("<b>cases & more.csv");
    assertThat(browser.ask("all('.error')[0].textContent")).asString().contains("unknown-fluid");

    Path fluid = Files.copy(Path.of(example("oil.csv")), folder.resolve("<img src=x.png> c_p.csv"));
    open("solve @oil-cooler.yaml", "--name=" + MARKUP, "--fluid-table=" + fluid);
    assertThat(browser.ask("document.title")).isEqualTo(MARKUP);
    assertThat(browser.ask("all('li')[0].textContent")).asString().contains("<img src=x.png> c_p");
  }
}
