package org.convect.cli.command.fit;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.command.fit.FitResult.Point;
import org.convect.cli.render.plot.PlotFile;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.correlations.Reference;
import org.convect.solvers.design.Regression;

/** {@code convect fit}. */
public final class FitCommand implements Command {
  private static final String HOLD = "--hold";
  private static final String REFERENCE = "--reference";
  private static final String CONFIDENCE = "--confidence";

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public String summary() {
    return "Fit Nu = C Re^m Pr^n to measurements.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument(
            "FILE",
            true,
            "A table of Re, Pr and Nu; or cases that each give surface_temperature with"
                + " heat_rate or outlet_temperature, or time with final_temperature. - is standard input.")
        .values(HOLD, "m|n=VALUE", "Hold an exponent, as in n=1/3.")
        .value(REFERENCE, "film|fluid", "Where the properties are taken [film].", "film", "fluid")
        .value(CONFIDENCE, "LEVEL", "Of the intervals [95%].")
        .results()
        .strict();
    PlotFile.declare(options);
    options
        .keys(
            Keys.ALL.keys().stream()
                .filter(key -> !MeasurementReader.FOREIGN.contains(key))
                .toList())
        .footer("A key given as a flag serves every reading.");
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Optional<PlotFile> plot = PlotFile.of(call);
    FitResult result = fit(call);
    call.write(
        format == Format.HTML
            ? FitSheet.of(call, result)::write
            : out -> FitReport.write(result, format, call.display(), out));
    plot.ifPresent(file -> file.write(FitPlot.of(result)));
    if (format != Format.TEXT && format != Format.JSON && format != Format.HTML) {
      result
          .fit()
          .warnings()
          .forEach(warning -> call.say(PlainText.warning(warning, call.display())));
    }
    return call.solved(!result.fit().warnings().isEmpty());
  }

  private static FitResult fit(Invocation call) {
    String where =
        Choices.choose(
            REFERENCE,
            call.value(REFERENCE).orElse("film"),
            MethodKeys.POWER_LAW_REFERENCE.choices());
    Reference reference = Reference.valueOf(where.toUpperCase(Locale.ROOT));
    List<Point> points = new MeasurementReader(call, reference).read();
    Regression regression = Regression.of(points.stream().map(Point::measurement).toList());
    regression =
        call.quantity(CONFIDENCE, Dimension.FRACTION)
            .map(Quantity::value)
            .map(regression::confidence)
            .orElse(regression);
    Set<String> held = new HashSet<>();
    for (String hold : call.values(HOLD)) {
      String[] sides = hold.split("=", -1);
      String name = UserText.strip(sides[0]).toLowerCase(Locale.ROOT);
      if (sides.length != 2 || !List.of("m", "n").contains(name) || !held.add(name)) {
        throw ConvectException.invalidInput(
            HOLD, "is " + UserText.quote(hold) + "; give m or n, each once at most, as in n=1/3");
      }
      Quantity value = Quantity.parse(HOLD + " " + name, sides[1], Dimension.NUMBER);
      if (value.uncertain()) {
        throw ConvectException.invalidInput(
            HOLD, "is " + UserText.quote(hold) + "; give an exact value");
      }
      regression =
          name.equals("m") ? regression.holdM(value.value()) : regression.holdN(value.value());
    }
    return new FitResult(regression.fit(), reference, points);
  }
}
