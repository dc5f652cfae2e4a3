package org.convect.cli.render.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.cli.Console.example;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.convect.cli.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class PlotTest {
  @TempDir Path folder;

  /** Runs a command line in which {@code @} opens the name of an example. */
  private Console run(String line, String plot, String... more) {
    List<String> args = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      args.add(word.startsWith("@") ? example(word.substring(1)) : word);
    }
    args.add("--plot=" + folder.resolve(plot));
    args.addAll(List.of(more));
    return Console.run(args.toArray(String[]::new));
  }

  private List<String> texts(String line, String... more) throws Exception {
    Console run = run(line, "plot.svg", more);
    assertThat(folder.resolve("plot.svg")).as(run.err()).exists();
    NodeList nodes =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("plot.svg").toFile())
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  private double[] column(String heading) throws Exception {
    return new Console(0, Files.readString(folder.resolve("plot.csv")), "")
        .column(heading).stream()
            .filter(cell -> !cell.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @mixed-plate.yaml | h [W/m²K]; Temperature [°C]; Distance from the leading edge [m]; Transition
          solve @mixed-plate.yaml --units=us | h [Btu/h·ft²·°F]; Temperature [°F]; Distance from the leading edge [ft]
          solve @mixed-plate.yaml --fluid-temperature=300K --unheated-length=0.2 | Temperature [K]; Unheated
          solve @mixed-plate.yaml --heat-flux= | Local h
          solve @pipe.yaml | Wall; Bulk; Distance from the inlet [m]
          solve @pipe.yaml --method=march | Wall; Bulk
          solve @resolved-oil-pipe.yaml | Across the flow; Radius at 0.5 m [m]; Radius [m]; 30 to 40 °C; 90 to 100 °C
          solve @resolved-oil-pipe.yaml --surface-temperature= | Pressure drop [Pa]; Velocity [m/s]
          solve @resolved-oil-pipe.yaml --surface-temperature=100degC | 100 to 100 °C
          solve @resolved-oil-pipe.yaml --geometry=plate --diameter= | Distance from the wall [m]; Distance from the wall at 0.5 m [m]
          compare @resolved-oil-pipe.yaml --method=mean | The laminar equations; resolve
          solve @conduction-bar.yaml | Centre; Mean; Surface; Time [s]
          solve @pipe.yaml --heat-rate= | Pressure drop [Pa]
          sweep @heated-rod.yaml --vary=velocity=2..9 --points=3 | Surface temperature [°C]; Hottest place; Coldest place
          compare @natural-plate.yaml | mcadams
          solve @tube-bank.yaml | Wall; Bulk
          solve @find-length.yaml --flow-direction= --method= | Radius at the outlet [m]; Velocity [m/s]
          solve @sphere.yaml | Time [s]; Body; Free stream
          solve @sphere.yaml --velocity=0 --gravity=9.81 | Body; Still fluid
          sweep @heat-sink.yaml --vary=velocity=1..4 --points=3 | Surface temperature [°C]; Peak
          compare @resolved-oil-pipe.yaml | 200; 500; 1000; 2000
          solve @sphere.yaml --final-temperature= --time=0 | Time [s]
          sweep @pipe.yaml --vary=length=1..50 --correlation=dittus-boelter --mass-flow=0.05 --heat-rate=100 | Length [m]; Out of range; Point out of range
          sweep @pipe.yaml --vary=mass_flow=0.02..30 --log | Failed; 0.1; 1; 10
          sweep @plate.yaml --vary=velocity=1..9 --vary=length=1..2 --points=3 | Length 1 m; Length 1.5 m; Length 2 m
          sweep @find-length.yaml --vary=target=90..40degC --points=3 | Target outlet temperature [°C]; Length [m]
          compare @pipe.yaml | auto; dittus-boelter; Spread of those in range; Point out of range
          fit @fit/groups.csv | Measured; Fit; Residual [%]
          similarity --prandtl=1000 | Laminar plate at Pr 1000; Temperature θ
          props water --temperature=50..250degF | Temperature [°F]; Density [kg/m³]; builtin
          """)
  void drawsEachKindWithItsUnits(String line, String expected) throws Exception {
    assertThat(texts(line)).contains(expected.split("; ", -1));
  }

  @Test
  void aPipeThatBuoyancyStirsHasNoParabola() throws Exception {
    assertThat(texts("solve @find-length.yaml")).contains("Bulk").doesNotContain("Velocity [m/s]");
  }

  @Test
  void drawsTwoBackendsTogether() throws Exception {
    Console.assumeCoolProp();
    assertThat(texts("props air --temperature=250..500K --backend=builtin,coolprop"))
        .contains("builtin", "coolprop");
  }

  @Test
  void marksNothingThatIsNotThere() throws Exception {
    assertThat(texts("solve @plate.yaml")).doesNotContain("Transition", "Unheated");
    assertThat(texts("sweep @plate.yaml --vary=velocity=10..20"))
        .doesNotContain("Out of range", "Failed", "Point with a warning");
  }

  @Test
  void theLeadingEdgeDoesNotSetTheAxis() throws Exception {
    run("solve @plate.yaml", "plot.csv");
    double first = column("h [W/m2K]")[0];
    List<String> texts = texts("solve @plate.yaml");
    double highestTick =
        texts.subList(0, texts.indexOf("h [W/m²K]")).stream()
            .filter(text -> text.matches("[\\d.]+"))
            .mapToDouble(Double::parseDouble)
            .max()
            .orElseThrow();
    assertThat(highestTick).isBetween(first / 10, first / 3);
  }

  @Test
  void theSeriesAreThoseOfTheSolution() throws Exception {
    Console run =
        run("solve @find-length.yaml --flow-direction= --method= --format=json", "plot.csv");
    double[] x = column("position [m]");
    double[] bulk = column("bulk_temperature [degC]");
    // A uniform flux warms the stream evenly, from 20 to 80 degC.
    for (int i = 0; i < x.length; i++) {
      assertThat(bulk[i]).isCloseTo(20 + 60 * x[i] / run.result("length"), within(1e-3));
    }
    // Hagen and Poiseuille: the velocity at half the radius is three quarters of that on the axis.
    double[] velocity = column("velocity [m/s]");
    assertThat(velocity[velocity.length / 2] / velocity[0]).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void noPartOfACooledStreamIsDrawnHotterThanItsInlet() throws Exception {
    // The oil enters at 110 degC; the developed shape would put 132 degC on the axis at the outlet.
    assertThat(String.join(" ", texts("solve @oil-cooler.yaml --flow-direction=")))
        .contains("far from developed", "Velocity [m/s]");
    run("solve @oil-cooler.yaml --flow-direction=", "plot.csv");
    assertThat(Files.readString(folder.resolve("plot.csv"))).doesNotContain(",temperature");
    run("solve @find-length.yaml --flow-direction= --method=", "plot.csv");
    assertThat(column("temperature [degC]")[0]).isBetween(20.0, 80.0);
  }

  @Test
  void aPngHoldsTheCurves() throws Exception {
    run("solve @pipe.yaml", "plot.PNG");
    BufferedImage image = ImageIO.read(folder.resolve("plot.PNG").toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    for (int colour : new int[] {PlotSeries.RED, PlotSeries.BLUE, PlotSeries.GREEN}) {
      assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xffffff) == colour).count())
          .isGreaterThan(image.getWidth());
    }
  }

  @ParameterizedTest
  @CsvSource({"svg", "png"})
  void isTheSameEachTimeAndInAnyLocale(String ending) {
    Locale before = Locale.getDefault();
    run("solve @mixed-plate.yaml", "a." + ending);
    try {
      Locale.setDefault(Locale.GERMANY);
      run("solve @mixed-plate.yaml", "b." + ending);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(folder.resolve("a." + ending)).hasSameBinaryContentAs(folder.resolve("b." + ending));
  }

  @Test
  void aNameStaysText() throws Exception {
    assertThat(texts("solve @plate.yaml", "--name=</text><b a=\"&\">\u0001\uffff"))
        .contains("</text><b a=\"&\"> \ufffd");
    assertThat(texts("solve @plate.yaml", "--name=" + "long ".repeat(500)))
        .anyMatch(text -> text.endsWith("…") && text.length() < 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @cylinder.yaml | plot.svg | no curve
          solve @natural-plate.yaml | plot.svg | a steady plate in still fluid
          solve @cylinder.yaml --format=html | plot.svg | no curve
          solve @cases.csv | plot.svg | draws one case
          solve @plate.yaml | plot.pdf | .svg, .png or .csv
          solve @plate.yaml | missing/plot.svg | no such file or folder
          sweep @plate.yaml --vary=velocity=1..2 | missing/plot.svg | no such file or folder
          props air --temperature=300K | plot.svg | needs a range
          """)
  void refusesBeforeAnythingIsWritten(String line, String plot, String reason) {
    Console run = run(line, plot);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverReplacesAnInputOrTheResults() throws Exception {
    Path groups = Files.copy(Path.of(example("fit/groups.csv")), folder.resolve("groups.csv"));
    assertThat(run("fit", "groups.csv", groups.toString()).err()).contains("it is an input");
    assertThat(groups).hasSameBinaryContentAs(Path.of(example("fit/groups.csv")));
    assertThat(
            run("solve @plate.yaml", "both.csv", "--output=" + folder.resolve("./both.csv")).err())
        .contains("--output names it too");
  }

  @Test
  void aCaseThatFailsLeavesTheLastPlot() throws Exception {
    Path plot = Files.writeString(folder.resolve("plot.svg"), "before");
    assertThat(run("solve @pipe.yaml --heat-rate=1MW", "plot.svg").exit()).isNotZero();
    assertThat(plot).hasContent("before");
  }
}
