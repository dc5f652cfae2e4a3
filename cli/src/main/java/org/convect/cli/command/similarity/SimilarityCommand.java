package org.convect.cli.command.similarity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotFile;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.correlations.Similarity;
import org.convect.solvers.Result;

/** {@code convect similarity}. */
public final class SimilarityCommand implements Command {
  private static final String PRANDTL = "--prandtl";
  private static final String END = "--eta-max";
  private static final String POINTS = "--points";

  @Override
  public String name() {
    return "similarity";
  }

  @Override
  public String summary() {
    return "Print the exact velocity and temperature profiles of a laminar plate.";
  }

  @Override
  public void declare(Options options) {
    options
        .value(PRANDTL, "N", "Pr, from 1e-6 to 1e9.")
        .value(END, "N", "The last eta = y (V/(nu x))^(1/2) [beyond both layers].")
        .value(
            POINTS,
            "N",
            "Evenly spaced rows [41, and more within the thinner layer if it needs them].")
        .results();
    PlotFile.declare(options);
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Optional<PlotFile> plot = PlotFile.of(call);
    Quantity prandtl =
        call.quantity(PRANDTL, Dimension.NUMBER)
            .orElseThrow(
                () -> InputErrors.invalid(PRANDTL + " is missing; give a number, such as 0.7"));
    Similarity exact = Similarity.of(prandtl.value());
    DataTable profile =
        new DataTable(
            Stream.of("eta", "f", "f_prime", "f_double_prime", "theta").map(Heading::of).toList());
    List<Double> stations = stations(call, exact);
    for (double eta : stations) {
      profile.add(
          List.of(
              eta, exact.f(eta), exact.velocity(eta), exact.shear(eta), exact.temperature(eta)));
    }
    List<NamedValue> figures =
        List.of(
            new NamedValue(Result.PRANDTL.id(), exact.prandtl(), Dimension.NUMBER),
            new NamedValue("wall_shear", exact.wallShear(), Dimension.NUMBER),
            new NamedValue("wall_gradient", exact.wallGradient(), Dimension.NUMBER),
            new NamedValue("thickness", exact.thickness(), Dimension.NUMBER),
            new NamedValue("thermal_thickness", exact.thermalThickness(), Dimension.NUMBER));
    switch (format) {
      case TEXT -> call.write(out -> PlainText.write(out, lines(exact, profile)));
      case JSON ->
          call.write(
              out ->
                  Json.writeAnswer(
                      out,
                      json -> {
                        json.writeStringField("status", "ok");
                        Json.results(json, figures);
                        Json.warnings(json, List.of());
                        json.writeFieldName("profile");
                        profile.write(json);
                      }));
      case HTML ->
          call.write(sheet(call, figures, SimilarityPlot.of(exact, stations, profile))::write);
      default -> call.write(out -> profile.write(format, DisplayUnits.SI, out));
    }
    plot.ifPresent(file -> file.write(SimilarityPlot.of(exact, stations, profile)));
    return Exit.SOLVED;
  }

  private CalculationSheet sheet(Invocation call, List<NamedValue> figures, Plot plot) {
    return new CalculationSheet(call, name(), plot.title())
        .heading("Answer")
        .answers(figures.subList(1, figures.size()), DisplayUnits.SI)
        .say(
            "The wall shear is f″(0), and the wall gradient θ′(0). Each thickness is the η at which its profile reaches 0.99.")
        .plot(plot)
        .heading("Formulas")
        .formula("η = y sqrt(V/(ν x))")
        .formula("Cf_x = 2 × " + Decimals.of(figures.get(1).value(), 6) + " Re_x^(-1/2)")
        .formula("Nu_x = " + Decimals.of(figures.get(2).value(), 6) + " Re_x^(1/2)")
        .say(
            "These are the solutions of Blasius for the flow, and of Pohlhausen for a wall at one temperature.")
        .heading("Profiles")
        .table(plot.data(), DisplayUnits.SI);
  }

  private static List<Double> stations(Invocation call, Similarity exact) {
    double end =
        call.quantity(END, Dimension.NUMBER)
            .map(Quantity::value)
            .orElse(Math.max(8, beyond(exact.thermalThickness())));
    if (end <= 0) {
      throw InputErrors.invalid(END + " is " + Decimals.of(end, 6) + "; give a value above 0");
    }
    int steps = call.count(POINTS, 41, 2, 100_000) - 1;
    // Far from Pr 1, one layer is so thin that evenly spaced rows would miss it.
    double thin = beyond(Math.min(exact.thickness(), exact.thermalThickness()));
    boolean refine = !call.has(POINTS) && !call.has(END) && thin < end / 3;
    List<Double> stations = new ArrayList<>();
    for (int i = 0; refine && i < steps / 2; i++) {
      stations.add(thin * i / (steps / 2.0));
    }
    for (int i = 0; i <= steps; i++) {
      if (!refine || end * i / steps >= thin) {
        stations.add(end * i / steps);
      }
    }
    return stations;
  }

  /** Returns a round number a little beyond the edge of a layer. */
  private static double beyond(double edge) {
    double decade = Math.pow(10, Math.floor(Math.log10(1.2 * edge)));
    return Math.ceil(1.2 * edge / decade) * decade;
  }

  private static List<String> lines(Similarity exact, DataTable profile) {
    List<String> lines =
        new ArrayList<>(List.of("Laminar plate at Pr " + Decimals.of(exact.prandtl(), 6)));
    lines.addAll(
        PlainText.aligned(
            "  ",
            List.of(
                List.of("f''(0)", Decimals.of(exact.wallShear(), 6), "half of Cf_x Re_x^(1/2)"),
                List.of("theta'(0)", Decimals.of(exact.wallGradient(), 6), "Nu_x / Re_x^(1/2)"),
                List.of(
                    "thickness", Decimals.of(exact.thickness(), 6), "eta where f' = u/V is 0.99"),
                List.of(
                    "thermal_thickness",
                    Decimals.of(exact.thermalThickness(), 6),
                    "eta where theta is 0.99"))));
    lines.add("");
    lines.addAll(profile.lines(DisplayUnits.SI));
    return lines;
  }
}
